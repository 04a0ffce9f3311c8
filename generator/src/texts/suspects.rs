//! Finds the symbols that the lenient reader would not take in their UCUM sense, anywhere or beside certain neighbours.

use crate::rust;
use ucum_syntax::lenient::advice::readings_in_code;
use ucum_syntax::lenient::lookup::longest;
use ucum_syntax::readings::{NeighbourTest, Prefixes, Rank, Usage};
use ucum_syntax::suspect::is_per_volume;
use ucum_syntax::table::{AtomId, PrefixId, Symbol};
use ucum_syntax::unit::Part;

/// The neighbours beside which people use this symbol's letters for another unit.
fn contexts(symbol: Symbol) -> Vec<&'static [NeighbourTest]> {
    let (code, mut found) = (symbol.to_string(), Vec::new());
    // A code has no spaces.
    let needs_space =
        |test: &NeighbourTest| matches!(test, NeighbourTest::Spaced | NeighbourTest::Leading);
    for rule in longest(&code, true).all().iter().filter_map(|entry| entry.source.rule()) {
        let is_rival = readings_in_code(&code, rule.neighbour_tests).all().iter().any(|reading| {
            reading.rule() == Some(rule)
                && reading.rank == Rank::Plain
                && reading.symbol() != Some((symbol, 1))
        });
        if is_rival
            && !rule.neighbour_tests.is_empty()
            && !rule.neighbour_tests.iter().any(needs_space)
            && !found.contains(&rule.neighbour_tests)
        {
            found.push(rule.neighbour_tests);
        }
    }
    found
}

/// The set of prefixes for each atom, and a line for each symbol and its neighbours.
pub fn tables() -> (Vec<usize>, Vec<String>) {
    let (mut sets, mut lines) = (Vec::new(), Vec::new());
    for atom in AtomId::all() {
        let mut set = Prefixes::NONE;
        for prefix in
            [None].into_iter().chain(PrefixId::all().filter(|_| atom.is_metric()).map(Some))
        {
            let symbol = Symbol { prefix, atom };
            let is_unused = !Usage::of(atom).has(prefix.map(Into::into))
                && readings_in_code(&symbol.to_string(), &[]).has(Rank::Unused);
            let (contexts, key) = (contexts(symbol), Part::Symbol(symbol).key());
            if is_unused || !contexts.iter().all(|tests| is_per_volume(tests)) {
                set = set.with(prefix.map(Into::into));
            }
            lines.extend(
                contexts
                    .iter()
                    .map(|tests| format!("({key}, &{}), // {symbol}", rust::literal(tests))),
            );
        }
        sets.push(set.0 as usize);
    }
    (sets, lines)
}
