//! Everyday spellings. They are not UCUM, and none is a valid UCUM symbol with another meaning:
//! those are in [`crate::warning::FALSE_FRIENDS`].

use crate::number::Magnitude;
use crate::table::Prefix;

pub struct Everyday {
    /// With `|` between them. A space stands for any number of spaces or hyphens.
    pub spellings: &'static str,
    /// Words match in any case and in the plural. Symbols match exactly.
    pub is_word: bool,
    pub takes_prefix: bool,
    pub reading: Reading,
}

#[derive(Clone, Copy)]
pub enum Reading {
    Term(&'static str),
    /// Advice that names the readings.
    Ambiguous(&'static &'static str),
    /// A level relative to a milliwatt.
    Dbm,
}

/// The SI prefixes of 2022, which UCUM 2.2 lacks.
pub static EXTRA_PREFIXES: [Prefix; 4] = [
    extra("Q", "quetta", 30),
    extra("R", "ronna", 27),
    extra("r", "ronto", -27),
    extra("q", "quecto", -30),
];

#[rustfmt::skip]
pub static EVERYDAY: &[Everyday] = &[
    // Signs
    metric_symbol("Ω|ohm|ohms|Ohms", "Ohm"),
    metric_symbol("° C|℃|deg C", "Cel"),
    symbol("M Ω|M ohm", "MOhm"),
    symbol("k Ω|k ohm|K Ω|K ohm", "kOhm"),
    symbol("℉", "[degF]"),
    symbol("° Ré", "[degRe]"),
    symbol("°|θ", "deg"),
    symbol("′", "'"),
    symbol("″", "''"),
    symbol("Å", "Ao"),
    symbol("π", "[pi]"),
    symbol("‰", "[ppth]"),
    metric_symbol("ℓ", "L"),
    // Time and rotation
    symbol("hr|hrs|Hr|Hrs", "h"),
    symbol("wks", "wk"),
    symbol("mins", "min"),
    symbol("yr|yrs", "a"),
    metric_symbol("sec|secs|Sec", "s"),
    metric_word("second", "s"),
    word("minute", "min"),
    word("arc minute|arc min", "'"),
    word("arc second|arc sec", "''"),
    word("rpm", "circ/min"),
    word("rps", "circ/s"),
    word("rev|revolution|turn", "circ"),
    symbol("hz|HZ", "Hz"),
    symbol("khz|KHz|KHZ", "kHz"),
    // Length, area and speed
    word("inch", "[in_i]"),
    symbol("in", "[in_i]"),
    word("foot", "[ft_i]"),
    word("yard", "[yd_i]"),
    symbol("yd|yds", "[yd_i]"),
    word("mile", "[mi_i]"),
    symbol("mi", "[mi_i]"),
    word("nautical mile", "[nmi_i]"),
    symbol("nmi", "[nmi_i]"),
    word("fathom", "[fth_i]"),
    word("square mile", "[mi_i]2"),
    symbol("Ft", "[ft_i]"),
    word("sqft", "[ft_i]2"),
    word("micron", "um"),
    word("knot", "[kn_i]"),
    symbol("kn", "[kn_i]"),
    symbol("MPH", "[mi_i]/h"),
    symbol("kmh|kmph|KPH", "km/h"),
    word("hectare", "har"),
    symbol("ha", "har"),
    word("astronomical unit", "AU"),
    metric_symbol("ly", "[ly]"),
    metric_symbol("Barn|barn", "b"),
    metric_word("barn", "b"),
    // Mass, volume and amount
    word("mcg", "ug"),
    symbol("mcL|mcl", "uL"),
    symbol("mcmol", "umol"),
    symbol("mcIU", "u[IU]"),
    symbol("mls", "mL"),
    symbol("cmm", "mm3"),
    word("gtt", "[drp]"),
    metric_symbol("g %|gm %", "g%"),
    symbol("gm|gms", "g"),
    symbol("kgs", "kg"),
    metric_word("gramme", "g"),
    word("metric ton", "t"),
    word("pound|lb|lbm", "[lb_av]"),
    word("ounce|oz", "[oz_av]"),
    word("troy ounce|ozt", "[oz_tr]"),
    metric_symbol("Da", "u"),
    metric_word("dalton", "u"),
    word("amu|atomic mass unit", "u"),
    symbol("cc|CC", "cm3"),
    word("US gallon|US gal", "[gal_us]"),
    word("imperial gallon|imp gal|UK gallon|UK gal", "[gal_br]"),
    metric_symbol("M", "mol/L"),
    metric_word("molar", "mol/L"),
    metric_symbol("Eq", "eq"),
    metric_word("equivalent", "eq"),
    metric_symbol("Osm|Osmol|osmol", "osm"),
    metric_symbol("IU|iu|I.U.", "[IU]"),
    metric_symbol("mole|moles", "mol"),
    word("CFU", "[CFU]"),
    word("PFU", "[PFU]"),
    word("HPF", "[HPF]"),
    word("LPF", "[LPF]"),
    word("particle", "mol/602214076/10*15"),
    word("cell", "{cells}"),
    word("copy", "{copies}"),
    word("beat", "{beats}"),
    word("breath", "{breaths}"),
    word("bpm", "1/min"),
    word("ppm", "[ppm]"),
    word("ppb", "[ppb]"),
    word("per cent", "%"),
    // Force, pressure, energy and power
    word("lbf", "[lbf_av]"),
    metric_symbol("Nm", "N.m"),
    metric_symbol("Pas", "Pa.s"),
    word("psi", "[psi]"),
    word("ksi", "10*3.[psi]"),
    metric_symbol("Torr|torr", "atm/760"),
    word("mm Hg|millimeter of mercury", "mm[Hg]"),
    word("cm Hg", "cm[Hg]"),
    word("in Hg|inch of mercury", "[in_i'Hg]"),
    word("mm H2O|mm H₂O", "mm[H2O]"),
    word("cm H2O|cm H₂O|centimeter of water", "cm[H2O]"),
    word("in H2O|in H₂O|inch of water", "[in_i'H2O]"),
    word("atmosphere", "atm"),
    metric_symbol("Wh", "W.h"),
    word("kWh", "kW.h"),
    metric_word("watt hour", "W.h"),
    metric_word("electron volt", "eV"),
    symbol("Cal", "[Cal]"),
    word("kilocalorie", "kcal"),
    word("Btu", "[Btu]"),
    // Electricity, temperature and levels
    metric_symbol("Ah", "A.h"),
    metric_word("ampere hour|amp hour", "A.h"),
    metric_word("amp", "A"),
    metric_symbol("VA", "V.A"),
    word("kilohm", "kOhm"),
    word("megohm", "MOhm"),
    word("Celsius|centigrade|° C|deg C|deg. C|degree C|degrees C|° Celsius|deg Celsius|deg. Celsius|degree Celsius|degrees Celsius|° centigrade|deg centigrade|deg. centigrade|degree centigrade|degrees centigrade", "Cel"),
    word("Fahrenheit|° F|deg F|deg. F|degree F|degrees F|° Fahrenheit|deg Fahrenheit|deg. Fahrenheit|degree Fahrenheit|degrees Fahrenheit", "[degF]"),
    word("° K|deg K|deg. K|degree K|degrees K|° Kelvin|deg Kelvin|deg. Kelvin|degree Kelvin|degrees Kelvin", "K"),
    word("Rankine|° R|deg R|deg. R|degree R|degrees R", "[degR]"),
    symbol("dBW", "dB[W]"),
    symbol("dBV", "dB[V]"),
    symbol("dBmV", "dB[mV]"),
    symbol("dBuV|dBμV", "dB[uV]"),
    symbol("dB SPL|dB(SPL)", "dB[SPL]"),
    Everyday { reading: Reading::Dbm, ..symbol("dBm|dBmW", "") },
    // Information, and the bases that UCUM lacks
    metric_symbol("byte|bytes", "By"),
    metric_word("bit", "bit"),
    metric_symbol("bits", "bit"),
    metric_symbol("bps", "bit/s"),
    symbol("Kbps", "kbit/s"),
    metric_symbol("Bps", "By/s"),
    symbol("Mb", "Mbit"),
    symbol("Tb", "Tbit"),
    metric_symbol("px", "\"px\""),
    metric_word("pixel", "\"px\""),
    metric_symbol("memo", "\"memo\""),
    metric_word("memo", "\"memo\""),
    metric_symbol("money|XAU", "\"XAU\""),
    metric_word("money", "\"XAU\""),
    // More than one plausible reading
    ambiguous("gal|gallon", &"write `[gal_us]` for the US gallon or `[gal_br]` for the imperial gallon"),
    ambiguous("qt|quart", &"write `[qt_us]` for the US quart or `[qt_br]` for the imperial quart"),
    ambiguous("pt|pint", &"write `[pt_us]` for the US pint, `[pt_br]` for the imperial pint or `[pnt]` for the point"),
    ambiguous("fl oz|fl. oz|oz fl|fluid ounce", &"write `[foz_us]` for the US fluid ounce or `[foz_br]` for the imperial one"),
    ambiguous("cup", &"write `[cup_us]` for the US cup or `[cup_m]` for the metric cup"),
    ambiguous("tsp|teaspoon", &"write `[tsp_us]` for the US teaspoon or `[tsp_m]` for 5 mL"),
    ambiguous("tbsp|tablespoon", &"write `[tbs_us]` for the US tablespoon or `[tbs_m]` for 15 mL"),
    ambiguous("ton", &"write `t` for the tonne, `[ston_av]` for the short ton or `[lton_av]` for the long ton"),
    ambiguous("calorie", &"write `cal` for 4.184 J or `[Cal]` for the food Calorie, which is 1 kcal"),
    ambiguous("hp|horsepower", &"write `[HP]` for mechanical horsepower or `75.kgf.m/s` for metric horsepower"),
    ambiguous("unit", &"write `[IU]` for international units, `U` for enzyme units or `[arb'U]` for arbitrary ones"),
    ambiguous("ppt", &"write `[ppth]` for parts per thousand or `[pptr]` for parts per trillion"),
    ambiguous("\"", &"write `[in_i]` for inches or `''` for seconds of arc"),
    ambiguous_symbol("mil|mils", &"write `[mil_i]` for a thousandth of an inch, `mL` for a millilitre or `mrad` for an angle"),
    ambiguous("thou", &"write `[mil_i]` for a thousandth of an inch or `10*3` for a thousand"),
    ambiguous("foot pound|ft lb|ft. lb|ft*lb|lb ft|lb*ft|pound foot", &"write `[ft_i].[lbf_av]` for a torque or `[ft_i].[lb_av]` for a mass times a length"),
    ambiguous("inch pound|in lb|in. lb|in*lb|lb in|lb*in|pound inch", &"write `[in_i].[lbf_av]` for a torque or `[in_i].[lb_av]` for a mass times a length"),
    ambiguous("inch ounce|in oz|in*oz|oz in|oz*in|ounce inch", &"write `[in_i].[lbf_av]/16` for a torque or `[in_i].[oz_av]` for a mass times a length"),
    ambiguous("a second|a minute|a day|a week|a month|a year", &"write `/` or `per` for a rate; `a` alone is the year"),
    ambiguous_symbol("gr", &"write `g` for grams or `[gr]` for grains"),
    ambiguous_symbol("kb", &"write `kbit` for kilobits, `kBy` for kilobytes or `10*3{bases}` for kilobases"),
    ambiguous_symbol("KB", &"write `kBy` for 1,000 bytes or `KiBy` for 1,024 bytes"),
    ambiguous_symbol("MM", &"write `mm` for millimetres or `Mmol/L` for megamolar"),
    ambiguous_symbol("GM", &"write `g` for grams or `Gmol/L` for gigamolar"),
    ambiguous_symbol("MIU", &"write `m[IU]` for thousandths or `M[IU]` for millions of international units"),
];

/// Spellings that look like valid UCUM, or are, but mostly stand for something else.
#[rustfmt::skip]
pub static DOUBTFUL: &[(&str, &&str)] = &[
    ("K/uL|K/μL|K/mcL|K/mm3|K/mm³|k/uL|k/μL", &"write `10*3/uL` for thousands of cells, or `K.uL-1` for kelvins"),
    ("M/uL|M/μL|M/mcL|M/mm3|M/mm³", &"write `10*6/uL` for millions of cells; `M` alone is molar"),
    ("G/L|T/L|G/l|T/l", &"write `10*9/L` or `10*12/L` for a count of cells, or `g/L` for grams"),
    ("u/mL|u/ml|u/L", &"write `U` for enzyme units or `[IU]` for international units; `u` is the dalton"),
    ("AU/mL|AU/ml", &"write `[AU]/mL` for allergen units or `[arb'U]/mL` for arbitrary ones; `AU` is a distance"),
    ("W/mK", &"write `W/(m.K)` for a conductivity, or `W.mK-1` for per millikelvin"),
    ("ms-1|ms-2|ms⁻¹|ms⁻²|ms^-1|ms^-2", &"write `m/s` or `m/s2` for metres, or `/ms` for per millisecond"),
    ("st", &"write `[stone_av]` for the stone or `m3` for the stere"),
];

type Text = &'static str;

const fn extra(code: Text, name: Text, power: i32) -> Prefix {
    Prefix {
        code,
        case_insensitive_code: "",
        name,
        print_symbol: code,
        factor: Magnitude::power_of_ten(power),
    }
}

const fn symbol(spellings: Text, term: Text) -> Everyday {
    Everyday { spellings, is_word: false, takes_prefix: false, reading: Reading::Term(term) }
}

const fn metric_symbol(spellings: Text, term: Text) -> Everyday {
    Everyday { takes_prefix: true, ..symbol(spellings, term) }
}

const fn word(spellings: Text, term: Text) -> Everyday {
    Everyday { is_word: true, ..symbol(spellings, term) }
}

const fn metric_word(spellings: Text, term: Text) -> Everyday {
    Everyday { takes_prefix: true, ..word(spellings, term) }
}

const fn ambiguous(spellings: Text, advice: &'static Text) -> Everyday {
    Everyday { reading: Reading::Ambiguous(advice), ..word(spellings, "") }
}

const fn ambiguous_symbol(spellings: Text, advice: &'static Text) -> Everyday {
    Everyday { is_word: false, ..ambiguous(spellings, advice) }
}
