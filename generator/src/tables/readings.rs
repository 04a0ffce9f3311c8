//! Packs the readings for the library.

use crate::readings::row::Row;
use crate::readings::usage::{bulk_conflicts, usage};
use crate::rust::{self, place, stable_name};
use std::collections::{BTreeMap, BTreeSet};
use ucum_blank::readings::{BulkCase, Family, Units};
use ucum_blank::table::{ATOMS, Atom};

const ABOUT: &str = "\
The table of readings. Rows and rules have names that do not change when another one is added.";

const IMPORTS: &str = "
use crate::column::Strings;
use crate::readings::{NeighbourTest::*, Conventions, Member, Prefixes, Rule, Rank::*, Units};
";

/// One bit for each family that an atom is in.
fn families(Atom { code, class, property, .. }: &Atom) -> u8 {
    let members = [
        (
            Family::Si,
            ["base", "si"].contains(class) || ["L", "l", "eV", "By", "bit"].contains(code),
        ),
        (Family::Number, *class == "dimless"),
        (Family::Fraction, *property == "fraction"),
        (Family::Frequency, *property == "frequency"),
        (Family::EnergyOrPower, ["energy", "power"].contains(property)),
        (Family::SecondCode, ["l", "[iU]"].contains(code)),
        (Family::American, ["us-lengths", "us-volumes"].contains(class) && !code.ends_with("_m]")),
        (Family::British, ["brit-length", "brit-volumes"].contains(class)),
    ];
    members.map(|(family, has_it)| u8::from(has_it) << family as u8).iter().sum()
}

/// The index speaks of a row by its name, since a number would change with each row before it.
pub fn row_names(rows: &[Row]) -> Vec<String> {
    let mut taken = BTreeSet::new();
    let name = |row: &Row| {
        let first = row.spellings.split('|').next().unwrap_or_default();
        let mut names =
            (0..).map(|turn: u32| stable_name("R", &format!("{first} {} {turn}", row.code)));
        names.find(|name| taken.insert(name.clone())).expect("the turns do not end")
    };
    rows.iter().map(name).collect()
}

/// Each row, and then the rules that rows share.
fn rows_and_rules(rows: &[Row], names: &[String]) -> String {
    let (mut lines, mut rules) = (Vec::new(), BTreeMap::new());
    for (Row { spellings, code, note, rule, .. }, name) in rows.iter().zip(names) {
        let rule = rust::literal(rule);
        let rule_name = stable_name("RULE_", &rule);
        lines.push(format!("{name} {spellings:?} {code:?} {note:?} {rule_name};"));
        let known = rules.entry(rule_name).or_insert_with(|| rule.clone());
        assert!(*known == rule, "two rules have one name");
    }
    let rules: Vec<String> = rules.iter().map(|(name, rule)| format!("{name} = {rule};")).collect();
    format!("\nrows! {{\n{}}}\n\nrules! {{\n{}}}\n", rust::indented(&lines), rust::indented(&rules))
}

pub fn file(rows: &[Row], names: &[String]) -> String {
    let families: Vec<usize> = ATOMS.iter().map(|atom| families(atom).into()).collect();
    let families = rust::slice("FAMILIES", "u8", &rust::numbers(&families));
    [rust::header(ABOUT), IMPORTS.into(), rows_and_rules(rows, names), families].concat()
}

pub fn usage_file() -> String {
    let mut usages = Vec::new();
    let places: Vec<usize> =
        ATOMS.iter().map(|atom| place(&mut usages, format!("{:?},", usage(atom)))).collect();
    let conflict = |(units, case): &(Units, BulkCase)| {
        format!("({}, BulkCase::{}),", rust::literal(units), rust::literal(case))
    };
    let conflicts: Vec<String> = bulk_conflicts().iter().map(conflict).collect();
    [
        rust::header("The prefixes that people put on each atom, and the neighbours that make a bulk amount unlikely."),
        "\nuse super::{BulkCase, Member, Prefixes, Units, Usage};\n".into(),
        rust::slice("USAGE", "Usage", &usages),
        rust::slice("USAGE_OF_ATOM", "u8", &rust::numbers(&places)),
        rust::slice("BULK_CONFLICTS", "(Units, BulkCase)", &conflicts),
    ]
    .concat()
}
