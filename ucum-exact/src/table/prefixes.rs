//! The prefixes of UCUM 2.2: code, case-insensitive code, name, print symbol and factor.
//!
//! Copyright 1999-2024 Regenstrief Institute, Inc., under the UCUM licence. See `NOTICE`.

use super::Prefix;

pub static PREFIXES: [Prefix; 24] = [
    prefix("Y", "YA", "yotta", "Y", ten(24)),
    prefix("Z", "ZA", "zetta", "Z", ten(21)),
    prefix("E", "EX", "exa", "E", ten(18)),
    prefix("P", "PT", "peta", "P", ten(15)),
    prefix("T", "TR", "tera", "T", ten(12)),
    prefix("G", "GA", "giga", "G", ten(9)),
    prefix("M", "MA", "mega", "M", ten(6)),
    prefix("k", "K", "kilo", "k", ten(3)),
    prefix("h", "H", "hecto", "h", ten(2)),
    prefix("da", "DA", "deka", "da", ten(1)),
    prefix("d", "D", "deci", "d", ten(-1)),
    prefix("c", "C", "centi", "c", ten(-2)),
    prefix("m", "M", "milli", "m", ten(-3)),
    prefix("u", "U", "micro", "μ", ten(-6)),
    prefix("n", "N", "nano", "n", ten(-9)),
    prefix("p", "P", "pico", "p", ten(-12)),
    prefix("f", "F", "femto", "f", ten(-15)),
    prefix("a", "A", "atto", "a", ten(-18)),
    prefix("z", "ZO", "zepto", "z", ten(-21)),
    prefix("y", "YO", "yocto", "y", ten(-24)),
    prefix("Ki", "KIB", "kibi", "Ki", two(10)),
    prefix("Mi", "MIB", "mebi", "Mi", two(20)),
    prefix("Gi", "GIB", "gibi", "Gi", two(30)),
    prefix("Ti", "TIB", "tebi", "Ti", two(40)),
];

const fn prefix(
    code: &'static str,
    case_insensitive_code: &'static str,
    name: &'static str,
    print_symbol: &'static str,
    powers: (i8, i8),
) -> Prefix {
    Prefix { code, case_insensitive_code, name, print_symbol, powers }
}

const fn ten(power: i8) -> (i8, i8) {
    (power, power)
}

const fn two(power: i8) -> (i8, i8) {
    (power, 0)
}
