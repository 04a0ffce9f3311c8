//! Sets of units, and the tests of neighbouring words that a row can make with one.

use super::row::prefixes;
use ucum_blank::readings::{Member, NeighbourTest, Prefixes, Units};
use ucum_blank::table::{AtomId, Case, Symbol};

#[derive(Clone)]
pub struct Set(Vec<Member>);

/// Just these UCUM codes, such as `"s min"` or `"cm3 mm3"`.
pub fn codes(list: &str) -> Set {
    let member = |code: &str| {
        let stem = code.trim_end_matches(['2', '3']);
        let Symbol { prefix, atom } = Symbol::find(stem.as_bytes(), Case::Sensitive).expect(code);
        let power: u8 = code[stem.len()..].parse().unwrap_or(1);
        Member(atom.0, Prefixes::NONE.with(prefix.map(Into::into)), Some(power))
    };
    Set(list.split_whitespace().map(member).collect())
}

/// The atoms that pass a test, with any prefix.
pub fn atoms(test: impl Fn(AtomId) -> bool) -> Set {
    let member = |atom: AtomId| Member(atom.0, Prefixes::NONE, Some(1));
    Set(AtomId::all().filter(|&atom| test(atom)).map(member).collect()).any_prefix()
}

/// The atoms with the dimension of this one, with any prefix.
pub fn like(code: &str) -> Set {
    let dimension = |atom: AtomId| crate::tables::resolved::size(atom.atom()).1;
    atoms(|atom| dimension(atom) == dimension(Symbol::bare(code).atom))
}

impl Set {
    pub fn any_prefix(mut self) -> Self {
        self.0.iter_mut().for_each(|member| member.1 = prefixes("- *"));
        self
    }

    pub fn any_power(mut self) -> Self {
        self.0.iter_mut().for_each(|member| member.2 = None);
        self
    }

    pub fn and(self, other: Self) -> Self {
        Self([self.0, other.0].concat())
    }

    pub fn units(self) -> Units {
        Units { members: self.0.leak() }
    }
}

/// The tests that a row makes of its place, and what the page of units says of them.
#[derive(Clone, Copy)]
pub struct Condition {
    pub tests: &'static [NeighbourTest],
    pub text: &'static str,
}

pub fn condition(text: &'static str, tests: &[NeighbourTest]) -> Condition {
    Condition { tests: tests.to_vec().leak(), text }
}
