import en_us from "./page.en_us.val";
import fr_fr from "./page.fr_fr.val";
import nb_no from "./page.nb_no.val";

const pageLocales = { en_us, fr_fr, nb_no };

export default pageLocales;
