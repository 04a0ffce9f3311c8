//! Which prefixes people really put on each atom. After a change here, regenerate.

use super::row::prefixes;
use super::sets::codes;
use ucum_blank::readings::{BulkCase, Units, Usage};
use ucum_blank::table::{ATOMS, Atom};

pub fn usage(atom: &Atom) -> Usage {
    for (code, ..) in LISTED {
        assert!(ATOMS.iter().any(|atom| atom.code == *code), "`{code}` is no atom");
    }
    let listed = LISTED.iter().find(|row| row.0 == atom.code);
    let (_, used, bulk, clinical) = listed.unwrap_or(&("", "-", "", ""));
    Usage { used: prefixes(used), bulk: prefixes(bulk), clinical: prefixes(clinical) }
}

/// An atom that is not listed is in use without a prefix only.
#[rustfmt::skip]
const LISTED: &[(&str, &str, &str, &str)] = &[
    // Code, in use, in bulk, in the clinic. `-` is the atom without a prefix.
    ("m", "- k h da d c m n p f a", "M", "c m"),
    ("s", "- k d c m n p f a", "M", "- m"),
    ("g", "- k h da d c m n p f a", "M G T P", "- k m u n p f"),
    ("l", "- k h da d c m n p f", "M G", "- d m u n p f"),
    ("L", "- k h da d c m n p f", "M G", "- d m u n p f"),
    ("mol", "- k c m n p f a z", "", "- m u n p f"),
    ("rad", "- m n p", "", ""),
    ("sr", "- m", "", ""),
    ("K", "- M c m n p", "", ""),
    ("Cel", "- d c m", "", "-"),
    ("C", "- k m n p f a", "", ""),
    ("cd", "- k m", "", ""),
    ("Hz", "- P T G M k m n", "", "-"),
    ("N", "- G M k da c m n p f", "", ""),
    ("Pa", "- T G M k h da d m n", "", "k"),
    ("J", "- Y Z E P T G M k m n p f a z", "", "k"),
    ("W", "- P T G M k m n p f a", "", ""),
    ("A", "- M k m n p f a", "", "m u"),
    ("V", "- G M k m n p", "", "M k m u"),
    ("F", "- k m n p f a", "", ""),
    ("Ohm", "- T G M k m n", "", ""),
    ("S", "- k d m n p", "M", ""),
    ("Wb", "- m n", "", ""),
    ("T", "- m n p f", "", ""),
    ("H", "- m n", "", ""),
    ("lm", "- k m", "", ""),
    ("lx", "- k m", "", ""),
    ("Bq", "- E P T G M k m n p", "", "- G M k"),
    ("Gy", "- M k c m n", "", "- c m"),
    ("Sv", "- c m n", "", "m u"),
    ("kat", "- k m n p f", "", "u n"),
    ("eV", "- E P T G M k m n p", "", ""),
    ("t", "- G M k d", "", ""),
    ("ar", "- h", "", ""),
    ("bar", "- G k d c m n", "M", "- m"),
    ("u", "- k", "", ""),
    ("pc", "- G M k", "", ""),
    ("[ly]", "- G M k", "", ""),
    ("gf", "- k m", "", ""),
    ("Gal", "- m n", "", ""),
    ("dyn", "- k m", "", "-"),
    ("P", "- c m", "", ""),
    ("St", "- k c", "", ""),
    ("G", "- k m n", "", ""),
    ("Oe", "- k m", "", ""),
    ("Ci", "- k m n p f", "M", "m u"),
    ("R", "- k m n", "", ""),
    ("RAD", "- M k m", "", ""),
    ("REM", "- m", "", ""),
    ("cal", "- T G M k m", "", "k"),
    ("cal_IT", "- G M k", "", ""),
    ("cal_th", "- G M k", "", ""),
    ("[g]", "- m", "", ""),
    ("tex", "- k d m", "", ""),
    ("m[H2O]", "- c m", "", "c m"),
    ("m[Hg]", "- c m", "", "c m"),
    ("eq", "- k m n p", "", "- m u"),
    ("osm", "- k m", "", "- m"),
    ("g%", "- m", "", "- m"),
    ("U", "- k m n p", "", "- M k m u"),
    ("[iU]", "- k m n", "M", "- M k m u"),
    ("[IU]", "- k m n", "M", "- M k m u"),
    ("Np", "- d c m", "", ""),
    ("B", "- d c m", "", ""),
    ("B[SPL]", "- d", "", ""),
    ("B[V]", "- d", "", ""),
    ("B[mV]", "- d", "", ""),
    ("B[uV]", "- d", "", ""),
    ("B[10.nV]", "- d", "", ""),
    ("B[W]", "- d", "", ""),
    ("B[kW]", "- d", "", ""),
    ("mho", "- m n", "", ""),
    ("bit", "- E P T G M k Ki Mi Gi Ti", "", ""),
    ("By", "- Y Z E P T G M k Ki Mi Gi Ti", "", ""),
    ("Bd", "- G M k", "", ""),
    ("min", "-", "", "-"),
    ("h", "-", "", "-"),
    ("d", "-", "", "-"),
    ("wk", "-", "", "-"),
    ("mo", "-", "", "-"),
    ("[pH]", "-", "", "-"),
    ("[in_i]", "-", "", "-"),
    ("[ft_i]", "-", "", "-"),
    // People mean gigabits, stones and pH by these. And UCUM's `ph` is 10⁸ times smaller than a phot.
    ("ph", "", "", ""),
    ("Gb", "", "", ""),
    ("st", "", "", ""),
];

/// The units of a dose or a laboratory result, and the bulk amounts that each makes suspect.
/// So does any submultiple, arbitrary unit, number or annotation.
pub fn bulk_conflicts() -> Vec<(Units, BulkCase)> {
    let (volumes, lengths) = (codes("l L").any_prefix().units(), codes("m").any_prefix().units());
    let any_power = |list: &str| codes(list).any_power().units();
    vec![
        (any_power("l L g U eq osm % 10* 10^"), BulkCase::Any),
        (any_power("min h wk kg"), BulkCase::Above),
        (any_power("mol"), BulkCase::Below),
        (any_power("s"), BulkCase::Of(volumes)),
        (any_power("d"), BulkCase::Except(volumes)),
        (any_power("[ft_i] [in_i]"), BulkCase::Of(codes("S").any_prefix().units())),
        (codes("m2").units(), BulkCase::Except(lengths)),
    ]
}
