import en_us from "./authors.en_us.val";
import fr_fr from "./authors.fr_fr.val";
import nb_no from "./authors.nb_no.val";

const authorsLocales = { en_us, fr_fr, nb_no };

export default authorsLocales;
