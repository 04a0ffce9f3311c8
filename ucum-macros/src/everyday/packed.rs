//! A vocabulary as its macros hand it to each call: one string, and the paths of the user's types.
//!
//! The compiler copies a string at once, where it would copy declarations token by token. The words in it are
//! sorted and have their terms already, so a call unpacks only those that it uses.
//!
//! The string is a head, and then each word after a `;`. The head is the conventions, and the names that the lenient
//! reader knows too. A word is its name, its role, and its terms. Text is in hexadecimal, so that
//! the literal has no escapes.

use super::declarations::Role;
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;
use std::cell::{Cell, OnceCell};
use std::cmp::Ordering;
use ucum_syntax::dimension::BaseId;
use ucum_syntax::lenient::{Own, Vocabulary, find_own};
use ucum_syntax::number::Exponent;
use ucum_syntax::readings::{AnyPrefix, Conventions};
use ucum_syntax::unit::{Operator, Part, Term, Terms};

/// The base that stands in for the user's type at this place.
pub fn stand_in(index: usize) -> BaseId {
    BaseId::added("type", index as u64 + 1, false)
}

pub struct Packer {
    head: String,
    words: String,
}

impl Packer {
    pub fn new(conventions: Conventions) -> Self {
        Self { head: conventions.0.to_string(), words: String::new() }
    }

    /// Adds the next word, in the order of their names. It has no terms if its definition has an error.
    pub fn add(&mut self, name: &str, role: Role, terms: Option<&Terms>, is_in_table: bool) {
        let name = to_hex(name.as_bytes());
        if is_in_table {
            self.head += &format!(" {name}");
        }
        self.words += &format!(";{name} {}", role as u8);
        for Term { operator, part, exponent, data } in terms.into_iter().flat_map(Terms::iter) {
            let (above, below) = (exponent.numerator(), exponent.denominator());
            self.words +=
                &format!(" {},{},{above},{below},{}", operator as u8, part.key(), to_hex(data));
        }
    }

    pub fn finish(self, types: &[TokenStream]) -> TokenStream {
        let text = Literal::string(&(self.head + &self.words));
        quote!(#text #([#types])*)
    }
}

#[derive(Default)]
pub struct PackedWords {
    pub conventions: Conventions,
    settled: Vec<String>,
    /// Each word after its `;`.
    words: String,
    types: Vec<TokenStream>,
    unpacked: OnceCell<Box<Unpacked>>,
    /// A word that was used, and whose definition has an error.
    pub failed: Cell<Option<String>>,
}

/// A list that grows while its items are lent out.
struct Unpacked(Terms, OnceCell<Box<Unpacked>>);

impl PackedWords {
    /// There are no tokens for the macros without a vocabulary.
    pub fn new(tokens: &TokenStream) -> Self {
        let mut packed = Self::default();
        for token in tokens.clone() {
            match token {
                TokenTree::Group(path) => packed.types.push(path.stream()),
                literal => {
                    let text = literal.to_string();
                    let text = text.trim_matches('"');
                    let (head, words) = text.split_at(text.find(';').unwrap_or(text.len()));
                    let mut head = head.split(' ');
                    packed.conventions = Conventions(number(head.next()));
                    packed
                        .settled
                        .extend(head.filter_map(|name| String::from_utf8(from_hex(name)).ok()));
                    packed.words = words.into();
                }
            }
        }
        packed
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn type_of(&self, base: &BaseId) -> Option<&TokenStream> {
        self.types.get((0..self.types.len()).find(|&index| stand_in(index) == *base)?)
    }

    /// A word's role and its terms, as they are packed, by a binary search.
    fn find(&self, name: &str, is_prefixed: bool) -> Option<(String, Role, &str)> {
        let (key, mut range) = (to_hex(name.as_bytes()), self.words.as_str());
        while !range.is_empty() {
            let start = range[..=range.len() / 2].rfind(';')?;
            let end = range[start + 1..].find(';').map_or(range.len(), |length| start + 1 + length);
            let (found, rest) = range[start + 1..end].split_once(' ')?;
            range = match key.as_str().cmp(found) {
                Ordering::Less => &range[..start],
                Ordering::Greater => &range[end..],
                Ordering::Equal => {
                    let (role, terms) = rest.split_once(' ').unwrap_or((rest, ""));
                    let role =
                        [Role::Plain, Role::Metric, Role::Alias][number::<usize>(Some(role))];
                    return (role == Role::Metric || !is_prefixed)
                        .then(|| (name.into(), role, terms));
                }
            };
        }
        None
    }

    fn unpack(&self, packed: &str) -> &Terms {
        let mut terms = Terms::new();
        for term in packed.split(' ') {
            let mut fields = term.split(',');
            let operator =
                [Operator::None, Operator::Times, Operator::Over][number::<usize>(fields.next())];
            let part = Part::of_key(number(fields.next()));
            let exponent = Exponent::new(number(fields.next()), number(fields.next()));
            let (exponent, data) =
                (exponent.unwrap_or_default(), from_hex(fields.next().unwrap_or_default()));
            terms
                .push(Term { operator, part, exponent, data: &data })
                .expect("they were terms before");
        }
        let mut free = &self.unpacked;
        while let Some(used) = free.get() {
            free = &used.1;
        }
        &free.get_or_init(|| Box::new(Unpacked(terms, OnceCell::new()))).0
    }
}

impl Vocabulary for PackedWords {
    fn word(&self, word: &str) -> Option<(Option<AnyPrefix>, Own<'_>)> {
        let find = |name: &str, is_prefixed: bool| self.find(name, is_prefixed);
        let (prefix, (name, role, terms)) =
            find_own(word, &mut self.settled.iter().map(String::as_str), find)?;
        if terms.is_empty() {
            self.failed.set(Some(name));
            return None;
        }
        Some((prefix, role.own(self.unpack(terms))))
    }
}

fn number<T: std::str::FromStr + Default>(field: Option<&str>) -> T {
    field.and_then(|digits| digits.parse().ok()).unwrap_or_default()
}

fn to_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn from_hex(text: &str) -> Vec<u8> {
    (0..text.len() / 2).filter_map(|at| u8::from_str_radix(&text[2 * at..][..2], 16).ok()).collect()
}
