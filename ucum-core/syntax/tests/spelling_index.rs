//! Generates `src/lenient/index.rs` from the table of readings, and fails if that file is stale.

mod support;

use std::collections::BTreeSet;
use ucum_syntax::lenient::lookup::{Entry, Source, pieces};
use ucum_syntax::lenient::plural::{head_length, plural};

const HEADER: &str = "\
//! The index of spellings: the entries in the order of their buckets, and where each bucket starts.
//!
//! Generated from the table of readings by `tests/spelling_index.rs`, so that no build has to hash
//! the spellings. `lookup.rs` has the layout. Do not edit.
";

/// Each form of a spelling, with the length of its head noun if it is a plural.
fn forms(spelling: &str, is_word: bool) -> Vec<(String, usize)> {
    let mut forms = vec![(spelling.to_owned(), 0)];
    if is_word {
        forms.push((plural(spelling).to_string(), head_length(spelling)));
        for (text, head) in forms.clone() {
            forms.push((text.replace("meter", "metre").replace("liter", "litre"), head));
        }
    }
    let mut seen = BTreeSet::new();
    forms.retain(|form| seen.insert(form.0.clone()));
    forms
}

fn array(name: &str, ty: &str, items: Vec<String>, per_line: usize) -> String {
    let lines: String =
        items.chunks(per_line).map(|line| format!("    {},\n", line.join(", "))).collect();
    format!("\n#[rustfmt::skip]\npub static {name}: [{ty}; {}] = [\n{lines}];\n", items.len())
}

#[test]
fn the_index_of_spellings_is_current() {
    let mut entries = BTreeSet::new();
    for (number, source) in Source::all().enumerate() {
        let ((spellings, is_word), mut next) = (source.spellings(), 0);
        for spelling in spellings.split('|') {
            let start = u8::try_from(next).unwrap();
            next += spelling.len() + 1;
            // A name as short as `pH` is a symbol, whose case matters.
            if matches!(source, Source::Name(_)) && spelling.len() <= 2 {
                continue;
            }
            for (text, head) in forms(spelling, is_word) {
                for (end, hash) in pieces(&text) {
                    let entry = match end == text.len() {
                        true => Entry {
                            hash,
                            source: number as u16,
                            start,
                            length: spelling.len() as u8,
                            head: head as u8,
                        },
                        false => {
                            Entry { hash, source: Entry::PHRASE, start: 0, length: 0, head: 0 }
                        }
                    };
                    entries.insert((Entry::bucket(hash), entry.packed()));
                }
            }
        }
    }
    let starts =
        (0..=1024).map(|bucket| entries.range(..(bucket, 0)).count().to_string()).collect();
    let packed = entries.iter().map(|entry| format!("{:#018x}", entry.1)).collect();
    let text =
        [HEADER.to_owned(), array("ENTRIES", "u64", packed, 8), array("STARTS", "u16", starts, 26)];
    support::assert_current("lenient/index.rs", &text.concat());
}
