import en_us from "./menu.en_us.val";
import fr_fr from "./menu.fr_fr.val";
import nb_no from "./menu.nb_no.val";

const menuLocales = { en_us, fr_fr, nb_no };

export default menuLocales;
