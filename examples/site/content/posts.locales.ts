import en_us from "./posts.en_us.val";
import fr_fr from "./posts.fr_fr.val";
import nb_no from "./posts.nb_no.val";

const postsLocales = { en_us, fr_fr, nb_no };

export default postsLocales;
