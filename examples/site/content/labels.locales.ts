import en_us from "./labels.en_us.val";
import fr_fr from "./labels.fr_fr.val";
import nb_no from "./labels.nb_no.val";

const labelsLocales = { en_us, fr_fr, nb_no };

export default labelsLocales;
