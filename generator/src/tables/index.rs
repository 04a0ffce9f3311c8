//! Lists every spelling under its key, so that no build has to hash them.

use crate::readings::row::Row;
use crate::rust;
use std::collections::BTreeSet;
use ucum_blank::lenient::lookup::each_key;
use ucum_blank::lenient::plural::{head_length, plural};
use ucum_blank::table::ATOMS;

const IMPORTS: &str = "
use super::readings::RowName::*;
use crate::readings::IndexEntry as E;
use crate::readings::Source::*;
use crate::table::AtomId;
";

/// A source as it is written in the index, its spellings, and whether they are words.
type Listed = (String, &'static str, bool);

/// In the order in which a word's readings are listed.
fn sources(rows: &[Row], names: &[String]) -> Vec<Listed> {
    let atoms = || ATOMS.iter().enumerate();
    let codes = atoms().map(|(id, atom)| (format!("Code(AtomId({id}))"), atom.code, false));
    let atom_names = atoms().map(|(id, atom)| (format!("Name(AtomId({id}))"), atom.names, true));
    let row = |(row, name): (&Row, &String)| {
        (format!("Row({name} as u16)"), row.spellings, row.rule.is_word)
    };
    codes.chain(atom_names).chain(rows.iter().zip(names).map(row)).collect()
}

fn key(spelling: &str) -> u16 {
    let mut last = None;
    each_key(spelling, &mut |key| last = Some(key));
    last.expect("a spelling is not empty")
}

pub fn file(rows: &[Row], names: &[String]) -> String {
    let mut entries = BTreeSet::new();
    for (order, (source, spellings, is_word)) in sources(rows, names).iter().enumerate() {
        let mut next = 0;
        for spelling in spellings.split('|') {
            let start = u8::try_from(next).expect("a row's last spelling starts within 255 bytes");
            next += spelling.len() + 1;
            // A name as short as `pH` is a symbol, whose case matters.
            if source.starts_with("Name") && spelling.len() <= 2 {
                continue;
            }
            // A plural may start otherwise, as `feet` does.
            let head = if *is_word { head_length(spelling) } else { 0 };
            let other_key = is_word.then(|| key(&plural(spelling).to_string()));
            for key in [key(spelling)].into_iter().chain(other_key) {
                let line = format!(
                    "E {{ key: {key}, source: {source}, start: {start}, head: {head} }}, // {spelling}"
                );
                entries.insert((key, order, start, line));
            }
        }
    }
    let lines: Vec<String> = entries.into_iter().map(|entry| entry.3).collect();
    rust::header("Every spelling, in the order of the keys.")
        + IMPORTS
        + &rust::slice("INDEX", "E", &lines)
}
