//! Generates `src/lenient/index.rs` from the table of readings, and fails if that file is stale.

mod support;

use std::collections::BTreeSet;
use support::array;
use ucum_syntax::lenient::lookup::{Entry, each_key};
use ucum_syntax::lenient::plural::{head_length, plural};
use ucum_syntax::lenient::table::Source;

const HEADER: &str = "\
//! The index of spellings: the entries in the order of their buckets, and where each bucket starts.
//!
//! Generated from the table of readings by `tests/spelling_index.rs`, so that no build has to hash
//! the spellings. `lookup.rs` has the layout. Do not edit.
";

#[test]
fn the_index_of_spellings_is_current() {
    let mut entries = BTreeSet::new();
    for (number, source) in Source::all().enumerate() {
        let (spellings, mut next) = (source.spellings(), 0);
        for spelling in spellings.split('|') {
            let start = u8::try_from(next).unwrap();
            next += spelling.len() + 1;
            // A name as short as `pH` is a symbol, whose case matters.
            if matches!(source, Source::Name(_)) && spelling.len() <= 2 {
                continue;
            }
            // A plural may start otherwise, as `feet` does.
            let (head, forms) = match source.is_word() {
                true => {
                    (head_length(spelling), vec![spelling.to_owned(), plural(spelling).to_string()])
                }
                false => (0, vec![spelling.to_owned()]),
            };
            for form in forms {
                let mut last = None;
                each_key(&form, &mut |key| last = Some(key));
                let key = last.unwrap();
                let entry =
                    Entry { check: key.check, source: number as u16, start, head: head as u8 };
                assert_eq!(
                    Entry::unpacked(entry.packed()),
                    entry,
                    "`{spelling}` outgrows an entry"
                );
                entries.insert((key.bucket, entry.packed()));
            }
        }
    }
    let starts = (0..=512).map(|bucket| entries.range(..(bucket, 0)).count().to_string()).collect();
    let packed = entries.iter().map(|entry| format!("{:#010x}", entry.1)).collect();
    let text = [
        HEADER.to_owned(),
        array("ENTRIES", "u32", packed, 13),
        array("STARTS", "u16", starts, 26),
    ];
    support::assert_current("lenient/index.rs", &text.concat());
}
