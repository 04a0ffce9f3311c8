//! One reading of some spellings, and the words that `rows.rs` writes it in.

use super::sets::Condition;
use ucum_blank::readings::{AnyPrefix, Convention, Conventions, Prefixes, Rank, Rule};

pub struct Row {
    /// With `|` between them. A space stands for any number of spaces, hyphens or underscores.
    pub spellings: &'static str,
    /// What it is read as. If this is empty the reading is no unit, and the note is the advice.
    pub code: &'static str,
    /// What to call the reading in advice.
    pub note: &'static str,
    /// What the page of units says of the words that must stand beside it.
    #[cfg_attr(
        not(feature = "library"),
        allow(dead_code, reason = "the second pass writes that page")
    )]
    pub when: &'static str,
    pub rule: Rule,
}

/// Spellings that match only in this letter case, and have no plural.
pub fn symbol(spellings: &'static str, code: &'static str) -> Row {
    let rule = Rule {
        is_word: false,
        prefixes: Prefixes::NONE,
        rank: Rank::Plain,
        conventions: Conventions::NONE,
        neighbour_tests: &[],
        raises_last: false,
        is_difference: false,
        has_note: false,
        is_sole: false,
    };
    Row { spellings, code, note: "", when: "", rule }
}

/// Spellings that match in any letter case, and in the plural.
pub fn word(spellings: &'static str, code: &'static str) -> Row {
    symbol(spellings, code).with(|rule| rule.is_word = true)
}

/// From codes with a space between them. `-` is no prefix, and `*` is every one.
pub fn prefixes(codes: &str) -> Prefixes {
    let known =
        |code: &str| AnyPrefix::all().find(|prefix| prefix.prefix().code == code).expect(code);
    codes.split_whitespace().fold(Prefixes::NONE, |set, code| match code {
        "-" => set.with(None),
        "*" => AnyPrefix::all().map(Some).fold(set, Prefixes::with),
        _ => set.with(Some(known(code))),
    })
}

impl Row {
    fn with(mut self, change: impl FnOnce(&mut Rule)) -> Self {
        change(&mut self.rule);
        self
    }

    /// It is in use with these [`prefixes`]. Micro is always one of them.
    pub fn prefixed(self, codes: &str) -> Self {
        self.with(|rule| rule.prefixes = prefixes(codes))
    }

    /// What advice calls the reading, or for a row with no code the advice itself.
    pub fn note(self, note: &'static str) -> Self {
        Self { note, ..self.with(|rule| rule.has_note = true) }
    }

    /// It is taken only where the wanted dimension rules out the other readings.
    pub fn secondary(self) -> Self {
        self.with(|rule| rule.rank = Rank::Secondary)
    }

    /// It wins under this convention.
    pub fn under(self, convention: Convention) -> Self {
        self.with(|rule| rule.conventions = rule.conventions.with(convention))
    }

    /// It wins under this convention, and is absent without it.
    pub fn only_under(self, convention: Convention) -> Self {
        self.under(convention).with(|rule| rule.rank = Rank::Absent)
    }

    /// Likewise, for a fact about the caller, such as that it holds a point.
    pub fn only_for(self, conventions: Conventions) -> Self {
        self.with(|rule| (rule.rank, rule.conventions) = (Rank::Absent, conventions))
    }

    /// It applies only beside these words. Elsewhere the reader does not know of it.
    pub fn when(self, Condition { tests, text }: Condition) -> Self {
        Self { when: text, ..self.with(|rule| rule.neighbour_tests = tests) }
    }

    /// It runs two units together, and an exponent belongs to the second, as in `ms-1`.
    pub fn raising_last(self) -> Self {
        self.with(|rule| rule.raises_last = true)
    }

    /// It is a difference of temperatures.
    pub fn difference(self) -> Self {
        self.with(|rule| rule.is_difference = true)
    }
}

/// Works out what a row's rule says about the other rows.
pub fn finished(mut rows: Vec<Row>) -> Vec<Row> {
    let is_plain = |row: &&Row| row.rule.rank == Rank::Plain && row.rule.neighbour_tests.is_empty();
    let plain: Vec<&str> = rows.iter().filter(is_plain).map(|row| row.spellings).collect();
    for Row { spellings, rule, .. } in &mut rows {
        let rivals = plain.iter().filter(|other| *other == spellings).count();
        rule.is_sole = rule.neighbour_tests.is_empty() && rivals <= 1;
    }
    rows
}
