//! Generates `src/lenient/table/packed.rs` from the lists in this folder, and fails if that file is stale.
//!
//! The lists are not in the library, so that no user's build has to work through them.

mod row;
mod rows;
#[path = "../tests/support/mod.rs"]
mod support;
mod usage;

use row::prefixes;
use support::{array, place};
use ucum_syntax::lenient::table::{Family, Usage};
use ucum_syntax::table::{ATOMS, Atom};

const HEADER: &str = "\
//! The table of readings, packed: a row or an atom has the place of what it shares with others.
//!
//! Generated from this crate's folder `readings`. Do not edit.

use super::{Company::*, Conventions, Prefixes, Rule, Standing::*, Usage};
use crate::column::Strings;
";

/// One bit for each family that an atom is in.
fn families(Atom { code, class, property, .. }: &Atom) -> u8 {
    let is_customary = ["intcust", "avoirdupois", "us-volumes", "brit-volumes"].contains(class);
    let members = [
        (Family::Si, ["base", "si"].contains(class)),
        (Family::Number, *class == "dimless"),
        (Family::Fraction, *property == "fraction"),
        (Family::Frequency, *property == "frequency"),
        (Family::EnergyOrPower, ["energy", "power"].contains(property)),
        (Family::Customary, is_customary || code.starts_with("[Btu")),
        (Family::American, ["us-lengths", "us-volumes"].contains(class) && !code.ends_with("_m]")),
        (Family::British, ["brit-length", "brit-volumes"].contains(class)),
    ];
    members.map(|(family, has_it)| u8::from(has_it) << family as u8).iter().sum()
}

fn usage(atom: &Atom) -> Usage {
    let listed = usage::LISTED.iter().find(|row| row.0 == atom.code);
    let (_, used, bulk, clinical) = listed.unwrap_or(&("", "-", "", ""));
    Usage { used: prefixes(used), bulk: prefixes(bulk), clinical: prefixes(clinical) }
}

/// The different values among some, and the place of each of them there.
fn shared(names: [&str; 2], ty: &str, values: impl Iterator<Item = String>) -> String {
    let mut different = Vec::new();
    let places = values.map(|value| place(&mut different, value).to_string()).collect();
    array(names[0], ty, different, 1) + &array(names[1], "u8", places, 32)
}

/// Each row's spellings, and then its code.
fn texts(rows: &[row::Row]) -> String {
    let all = rows.iter().flat_map(|row| [row.spellings, row.code]);
    let lines: String = rows
        .chunks(6)
        .map(|rows| {
            format!(
                "    {:?},\n",
                rows.iter().flat_map(|row| [row.spellings, row.code]).collect::<String>()
            )
        })
        .collect();
    let ends = all.scan(0, |end: &mut usize, text| {
        *end += text.len();
        Some(*end)
    });
    let starts = array(
        "STARTS",
        "u16",
        [0].into_iter().chain(ends).map(|start| start.to_string()).collect(),
        24,
    );
    format!(
        "\n#[rustfmt::skip]\npub static TEXTS: Strings = Strings {{ starts: &STARTS, text: concat!(\n{lines}) }};\n{starts}"
    )
}

#[test]
fn the_packed_table_is_current() {
    for (code, ..) in usage::LISTED {
        assert!(ATOMS.iter().any(|atom| atom.code == *code), "`{code}` is no atom");
    }
    let rows = rows::rows();
    let parts = [
        HEADER.to_owned(),
        texts(&rows),
        shared(["RULES", "RULE_OF_ROW"], "Rule", rows.iter().map(|row| format!("{:?}", row.rule))),
        shared(["NOTES", "NOTE_OF_ROW"], "&str", rows.iter().map(|row| format!("{:?}", row.note))),
        shared(
            ["USAGE", "USAGE_OF_ATOM"],
            "Usage",
            ATOMS.iter().map(|atom| format!("{:?}", usage(atom))),
        ),
        array("FAMILIES", "u8", ATOMS.iter().map(|atom| families(atom).to_string()).collect(), 32),
    ];
    support::assert_current("lenient/table/packed.rs", &parts.concat());
}
