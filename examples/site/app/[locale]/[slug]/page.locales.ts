import en_us from "@/app/(en_us)/en/[slug]/page.val";
import fr_fr from "@/app/(fr_fr)/fr/[slug]/page.val";
import nb_no from "@/app/(nb_no)/nb/[slug]/page.val";

const pageLocales = { en_us, fr_fr, nb_no };

export default pageLocales;
