//! Properties that hold over the whole table of readings.

use crate::support::random::Random;
use crate::unit;
use ucum_core::{Catalogue, Convention, ErrorKind, Unit, convert};
use ucum_syntax::readings::{AnyPrefix, NeighbourTest, Rank, Rule, Source, Usage};
use ucum_syntax::table::{AtomId, Case, PrefixId, Symbol};

#[test]
fn every_row_is_a_unit_and_is_read_or_offered() {
    let mut all = Catalogue::new();
    all.assume(Convention::Clinical);
    all.assume(Convention::UsCustomary);
    for (row, rule) in rows().filter(|row| {
        matches!(row.1.neighbour_tests, [] | [NeighbourTest::Whole | NeighbourTest::Unraised])
    }) {
        let meant = (!row.code().is_empty())
            .then(|| crate::quantity(&format!("1 {}", row.code())).unit().clone());
        for spelling in row.spellings().split('|').filter(|&spelling| spelling != "a.s.l") {
            let has_rival = rows().filter(|other| other.0 != row).any(|(other, _)| {
                other.spellings().split('|').any(|known| known.eq_ignore_ascii_case(spelling))
            });
            match (Unit::parse_lenient(spelling), rule.rank) {
                (Ok(read), Rank::Plain) => assert_eq!(Some(read), meant, "{spelling}"),
                (Err(error), Rank::Plain) if meant.is_none() => {
                    assert!(error.advice().contains(row.note()), "{error}")
                }
                (Err(error), Rank::Plain) => {
                    assert!(has_rival && error.kind() == ErrorKind::Ambiguous, "{error}")
                }
                (_, Rank::Absent) if !has_rival => {
                    assert_eq!(all.parse_unit(spelling).ok(), meant, "{spelling}")
                }
                (read, _) => assert!(
                    has_rival || spelling.parse::<Unit>().is_ok() || read.is_err(),
                    "{spelling}"
                ),
            }
        }
    }
}

#[test]
fn the_spelling_of_a_unit_never_changes_the_verdict() {
    // Each inner list is one word in its spellings. `#` stands for the micro sign.
    let words: [&[&str]; 22] = [
        &["#g"],
        &["#L", "#l"],
        &["mL", "ml"],
        &["ML", "Ml"],
        &["dL", "dl"],
        &["L", "l"],
        &["#U"],
        &["#mol"],
        &["#R"],
        &["#bar"],
        &["K"],
        &["M"],
        &["m"],
        &["G"],
        &["u"],
        &["Mg"],
        &["kg"],
        &["H"],
        &["mK"],
        &["ms"],
        &["gm"],
        &["min"],
    ];
    let raised: [&[&str]; 5] = [
        &[""],
        &[""],
        &["2", "^2", "²", " ^ 2", "**2"],
        &["3", "^3", "³"],
        &["-1", "^-1", "⁻¹", "^(-1)"],
    ];
    let joins: [&[&str]; 3] =
        [&["/", " / ", "/ ", " /", " per "], &["/", " / "], &[".", "·", "*", " * "]];
    let mut lab = Catalogue::new();
    lab.assume(Convention::Clinical);
    let (mut random, mut verdicts) = (Random(18), [0; 2]);
    for _ in 0..1_500 {
        let mut slots = vec![*random.pick(&words), *random.pick(&raised)];
        for _ in 0..random.between(0, 2) {
            slots.extend([*random.pick(&joins), *random.pick(&words), *random.pick(&raised)]);
        }
        let [a, b] = [(); 2].map(|()| {
            let spelled = slots.iter().map(|slot| {
                random.pick(slot).replace('#', ["u", "µ", "μ", "mc"][random.between(0, 3) as usize])
            });
            spelled.collect::<String>()
        });
        let verdict = |read: Result<Unit, ucum_core::Error>| read.map_err(|error| error.kind());
        assert_eq!(
            verdict(Unit::parse_lenient(&a)),
            verdict(Unit::parse_lenient(&b)),
            "{a} and {b}"
        );
        assert_eq!(verdict(lab.parse_unit(&a)), verdict(lab.parse_unit(&b)), "{a} and {b}");
        verdicts[usize::from(Unit::parse_lenient(&a).is_ok())] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
}

#[test]
fn a_micro_sign_goes_on_every_metric_atom() {
    for atom in AtomId::all().map(AtomId::atom).filter(|atom| atom.metric) {
        for sign in ["u", "µ", "μ"] {
            assert_eq!(
                Unit::parse_lenient(&format!("{sign}{}", atom.code)),
                Ok(unit(&format!("u{}", atom.code)))
            );
        }
    }
}

/// Whether the table says that people write this word.
fn is_in_use(word: &str) -> bool {
    let as_code = Symbol::find(word.as_bytes(), Case::Sensitive).is_some_and(|symbol| {
        let (usage, prefix) = (Usage::of(symbol.atom), symbol.prefix.map(AnyPrefix::from));
        usage.has(prefix) || usage.bulk.has(prefix)
    });
    as_code
        || rows().any(|(row, rule)| {
            let prefixes = AnyPrefix::all()
                .filter(|&prefix| rule.prefixes.has(Some(prefix)))
                .map(|prefix| prefix.prefix().code);
            let mut stems = prefixes.chain([""]).filter_map(|prefix| word.strip_prefix(prefix));
            stems.any(|stem| row.spellings().split('|').any(|spelling| spelling == stem))
        })
}

/// Changes the case of up to seven letters in every way, and checks what each text is read as.
fn check_case_changes(code: &str) -> usize {
    let letters: Vec<usize> = code
        .split('{')
        .next()
        .unwrap()
        .char_indices()
        .filter(|c| c.1.is_ascii_alphabetic())
        .map(|c| c.0)
        .take(7)
        .collect();
    let mut refusals = 0;
    for changed in 1..1 << letters.len() {
        let mut bytes = code.as_bytes().to_vec();
        letters
            .iter()
            .enumerate()
            .filter(|(bit, _)| changed >> bit & 1 == 1)
            .for_each(|(_, &at)| bytes[at] ^= 0x20);
        let text = String::from_utf8(bytes).unwrap();
        let Ok(read) = Unit::parse_lenient(&text) else {
            refusals += 1;
            continue;
        };
        let words = |text: &str| {
            text.split(['.', '/', '(', ')', '{'])
                .map(|word| word.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned())
                .collect::<Vec<_>>()
        };
        let is_off = !read.is_special()
            && convert(1.0, &read.to_string(), code)
                .is_ok_and(|ratio| ratio >= 1e3 || ratio <= 1e-3);
        let mut changed = words(&text).into_iter().zip(words(code)).filter(|(new, old)| {
            new != old && Unit::parse_lenient(new) != Unit::parse_lenient(old)
        });
        assert!(
            !is_off || changed.all(|(new, _)| is_in_use(&new)),
            "`{code}` as `{text}` is read as `{read}`"
        );
    }
    refusals
}

#[test]
fn no_prefix_on_any_atom_is_silently_taken_for_another() {
    let mut refusals = 0;
    for atom in AtomId::all().filter(|atom| atom.is_metric()) {
        for symbol in
            PrefixId::all().map(|prefix| Symbol { prefix: Some(prefix), atom }.to_string())
        {
            match Unit::parse_lenient(&symbol) {
                Ok(read) if read == unit(&symbol) => {}
                Ok(_) => assert!(
                    rows().any(|(row, _)| row.spellings().split('|').any(|known| known == symbol)),
                    "{symbol}"
                ),
                Err(error) => {
                    assert!(!is_in_use(&symbol) || error.kind() != ErrorKind::Syntax, "{error}")
                }
            }
            assert!(
                Unit::parse_lenient(&symbol) == Ok(unit(&symbol))
                    || unit(&symbol).warnings().count() == 1
                    || (symbol.starts_with('M') && Unit::parse_lenient(&symbol).is_err()),
                "{symbol}"
            );
            refusals += if is_in_use(&symbol) && symbol.len() < 6 {
                check_case_changes(&symbol)
            } else {
                0
            };
        }
    }
    assert!(refusals > 1_000);
}

#[test]
#[ignore = "needs UCUM_DATA"]
fn no_change_of_case_in_a_common_code_is_silently_a_thousand_times_off() {
    let table =
        std::fs::read_to_string(std::env::var("UCUM_DATA").unwrap() + "/common-units.tsv").unwrap();
    let codes = table
        .lines()
        .skip(1)
        .filter_map(|line| line.split('\t').next())
        .filter(|code| *code != "Torr");
    assert!(codes.map(check_case_changes).sum::<usize>() > 10_000);
}

/// The rows of the table of readings, each with its rule.
pub fn rows() -> impl Iterator<Item = (Source, &'static Rule)> {
    Source::rows().filter_map(|source| Some((source, source.rule()?)))
}
