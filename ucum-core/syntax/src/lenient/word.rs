//! Finds what the word or phrase at the start of a text means.

use super::spelling::{fold, phrase, starts_with, superscript, word_length};
use super::{DOUBTFUL, EVERYDAY, EXTRA_PREFIXES, Reading, plural};
use crate::buffer::Buffer;
use crate::grammar::{FaultKind, TokenKind, Tokens};
use crate::table::{AtomId, Case, Kind, PREFIXES, Prefix, PrefixId, Symbol};
use crate::warning::false_friend;
use core::fmt;

/// A prefix, which need not be UCUM's, on a term.
#[derive(Clone, Copy)]
pub struct Word {
    pub prefix: Option<&'static Prefix>,
    pub term: &'static str,
}

impl Word {
    /// Whether it runs two units together, as `Nm` does. A leading power of ten is no unit.
    pub fn is_product(&self) -> bool {
        !self.term.starts_with("10*")
            && Tokens::of_valid(self.term).any(|token| token.kind == TokenKind::Times)
    }
}

/// Writes the prefix as a power of ten where UCUM cannot attach it.
impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(prefix) = self.prefix else { return f.write_str(self.term) };
        let first =
            Tokens::of_valid(self.term).next().map(|token| &self.term.as_bytes()[token.span]);
        let metric = first
            .and_then(|code| AtomId::find(code, Case::Sensitive))
            .is_some_and(|id| id.atom().metric);
        match prefix.factor.decades() {
            _ if metric && !prefix.case_insensitive_code.is_empty() => {
                write!(f, "{}{}", prefix.code, self.term)
            }
            Some(power) => write!(f, "10*{power}.{}", self.term),
            None => write!(f, "{}.{}", 1u64 << prefix.factor.two, self.term),
        }
    }
}

/// The length of a match and its meaning.
type Match = (usize, Result<Word, FaultKind>);

pub fn doubtful(text: &str) -> Option<Match> {
    DOUBTFUL.iter().find_map(|&(spellings, advice)| {
        let whole = |&length: &usize| !text[length..].starts_with(|c: char| c.is_numeric());
        let length = spellings
            .split('|')
            .find_map(|spelling| phrase(text, spelling, false).filter(whole))?;
        Some((length, Err(FaultKind::AmbiguousWord(advice))))
    })
}

/// The longest match wins. Among those of one length, the first in this order does: false
/// friends, UCUM symbols, everyday spellings, symbols with a prefix that is not UCUM, and names.
pub fn find(text: &str) -> Option<Match> {
    if let Some(doubtful) = doubtful(text) {
        return Some(doubtful);
    }
    let word = &text[..word_length(text)];
    let friend = false_friend(word);
    let symbol = match friend {
        // One with several meanings is among the ambiguous everyday words.
        Some((.., term)) => (!term.contains('`')).then_some(Word { prefix: None, term }),
        None => Symbol::find(word.as_bytes(), Case::Sensitive).map(|Symbol { prefix, atom }| {
            Word { prefix: prefix.map(PrefixId::prefix), term: atom.atom().code }
        }),
    };
    let mut best: Option<Match> = symbol.map(|symbol| (word.len(), Ok(symbol)));
    // A phrase goes on past a UCUM symbol only through a space, a hyphen, a digit, a stop or a parenthesis.
    let may_go_on = text[word.len()..]
        .starts_with(|c: char| !"/*)^{".contains(fold(c)) && superscript(c).is_none());
    if best.is_some() && friend.is_none() && !may_go_on {
        return best;
    }
    let mut offer = |length: usize, meaning: Result<Word, FaultKind>| {
        if best.as_ref().is_none_or(|best| length > best.0) {
            best = Some((length, meaning));
        }
    };
    everyday(text, None, |_| true, &mut offer);
    for prefix in all_prefixes() {
        let symbols = [prefix.code, prefix.print_symbol];
        if let Some(skip) = symbols.iter().find_map(|symbol| starts_with(text, symbol, false)) {
            everyday(&text[skip..], Some(prefix), |is_word| !is_word, &mut |n, word| {
                offer(skip + n, word)
            });
            let atom =
                word.get(skip..).and_then(|code| AtomId::find(code.as_bytes(), Case::Sensitive));
            // The newest prefixes go on SI's units only, so that `RU` and the like stay unknown.
            let plain = |id: &AtomId| {
                let in_si = matches!(id.atom().class, "base" | "si")
                    || matches!(id.atom().code, "L" | "l" | "eV" | "By" | "bit");
                in_si && !matches!(id.resolved().kind, Kind::Special(_))
            };
            if let Some(atom) = atom.filter(plain) {
                offer(word.len(), Ok(Word { prefix: Some(prefix), term: atom.atom().code }));
            }
        }
        if let Some(skip) = starts_with(text, prefix.name, true) {
            let skip = text.len() - text[skip..].trim_start_matches('-').len();
            everyday(&text[skip..], Some(prefix), |is_word| is_word, &mut |n, word| {
                offer(skip + n, word)
            });
            named(&text[skip..], Some(prefix), &mut |n, word| offer(skip + n, word));
        }
    }
    named(text, None, &mut offer);
    best
}

/// Whether the whole of `text` is a word or phrase that has several meanings.
pub fn is_ambiguous(text: &str) -> bool {
    matches!(find(text), Some((length, Err(FaultKind::AmbiguousWord(_) | FaultKind::AmbiguousName))) if length == text.len())
}

/// Whether the whole of `text` is a word or phrase that has a meaning, or several.
pub fn is_known(text: &str) -> bool {
    let grammar = ["per", "x", "sq", "square", "squared", "cu", "cubic", "cubed", "sqrt"];
    grammar.iter().any(|word| word.eq_ignore_ascii_case(text))
        || find(text).is_some_and(|(length, _)| length == text.len())
}

fn all_prefixes() -> impl Iterator<Item = &'static Prefix> {
    PREFIXES.iter().chain(&EXTRA_PREFIXES)
}

type Offer<'a> = &'a mut dyn FnMut(usize, Result<Word, FaultKind>);

fn everyday(
    text: &str,
    prefix: Option<&'static Prefix>,
    wanted: fn(bool) -> bool,
    offer: Offer<'_>,
) {
    for entry in EVERYDAY
        .iter()
        .filter(|entry| wanted(entry.is_word) && (entry.takes_prefix || prefix.is_none()))
    {
        let lengths = entry.spellings.split('|').filter_map(|spelling| match entry.is_word {
            true => name_length(text, spelling),
            false => phrase(text, spelling, false),
        });
        match (lengths.max(), entry.reading) {
            (None, _) => {}
            (Some(length), Reading::Term(term)) => offer(length, Ok(Word { prefix, term })),
            (Some(length), Reading::Ambiguous(advice)) => {
                offer(length, Err(FaultKind::AmbiguousWord(advice)))
            }
            (Some(length), Reading::Dbm) => offer(length, Err(FaultKind::NeedsNumber)),
        }
    }
}

/// The length of a name or its plural at the start of `text`.
fn name_length(text: &str, name: &str) -> Option<usize> {
    starts_with(text, &name[..name.chars().next()?.len_utf8()], true)?;
    let several =
        Buffer::<96>::format(plural(name)).and_then(|plural| phrase(text, plural.as_str(), true));
    several.max(phrase(text, name, true))
}

/// A name as short as `pH` is a symbol, whose case matters.
fn atom_name_length(text: &str, atom: AtomId) -> Option<usize> {
    atom.atom()
        .names
        .split('|')
        .filter(|name| name.len() > 2)
        .filter_map(|name| name_length(text, name))
        .max()
}

/// The atoms whose name, or its plural, is the whole of `text`.
pub fn atoms_named(text: &str) -> impl Iterator<Item = AtomId> {
    AtomId::all().filter(move |&atom| atom_name_length(text, atom) == Some(text.len()))
}

fn named(text: &str, prefix: Option<&'static Prefix>, offer: Offer<'_>) {
    let allowed = |atom: &AtomId| prefix.is_none() || atom.atom().metric;
    let Some(length) =
        AtomId::all().filter(allowed).filter_map(|atom| atom_name_length(text, atom)).max()
    else {
        return;
    };
    let candidates = || atoms_named(&text[..length]).filter(allowed);
    let Some(last) = candidates().last() else { return };
    let alike = |atom: AtomId| {
        let (a, b) = (atom.resolved(), last.resolved());
        a.factor == b.factor && a.exponents == b.exponents && a.kind == b.kind
    };
    let word = Word { prefix, term: last.atom().code };
    offer(length, if candidates().all(alike) { Ok(word) } else { Err(FaultKind::AmbiguousName) });
}

/// The UCUM symbols that differ from `word` only in letter case.
pub fn case_variants(word: &str) -> impl Iterator<Item = Symbol> {
    let prefixes = core::iter::once(None).chain(PrefixId::all().map(Some));
    prefixes.flat_map(move |prefix| {
        let code = prefix.map_or("", |prefix| prefix.prefix().code);
        let rest =
            word.split_at_checked(code.len()).filter(|(start, _)| start.eq_ignore_ascii_case(code));
        let fits = move |id: &AtomId| {
            let atom = id.atom();
            (prefix.is_none() || atom.metric)
                && rest.is_some_and(|(_, rest)| rest.eq_ignore_ascii_case(atom.code))
        };
        AtomId::all().filter(fits).map(move |atom| Symbol { prefix, atom })
    })
}
