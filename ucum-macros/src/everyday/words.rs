//! Gives the names of a vocabulary their terms, in an order in which each rests on those before it.

use super::declarations::{Declarations, RightSide, WordDefinition};
use crate::input::describe;
use proc_macro2::TokenStream;
use std::cell::Cell;
use syn::Error;
use ucum_syntax::decibels::{self, DecibelUnit};
use ucum_syntax::dimension::{BaseId, Exponents};
use ucum_syntax::grammar::FaultKind;
use ucum_syntax::lenient::table::{AnyPrefix, Conventions};
use ucum_syntax::lenient::{
    self, Knowledge, MAX_NAME, Own, Vocabulary, find_prefixed, is_word, may_define,
};
use ucum_syntax::number::Exponent;
use ucum_syntax::report::Report;
use ucum_syntax::table::Symbol;
use ucum_syntax::unit::{Combined, Meaning, Operator, Part, Term, Terms};

#[derive(Default)]
pub struct DeclaredWords {
    conventions: Conventions,
    /// One for each definition.
    words: Vec<Word>,
    /// The base that stands in for each of the user's types.
    types: Vec<(BaseId, TokenStream)>,
    /// The definitions that are right, each after those that it uses.
    pub order: Vec<usize>,
    /// A name that the last text used before it had its terms.
    awaited: Cell<Option<usize>>,
}

struct Word {
    name: String,
    is_metric: bool,
    state: Progress,
}

enum Progress {
    Waiting,
    /// Its own definition is being read.
    Open,
    Ready(Box<Terms>),
    Failed,
}

impl Vocabulary for DeclaredWords {
    fn word(&self, word: &str) -> Option<(Option<AnyPrefix>, Own<'_>)> {
        let position = |name: &str, is_prefixed: bool| {
            self.words.iter().position(|word| word.name == name && (word.is_metric || !is_prefixed))
        };
        let (prefix, index) = find_prefixed(word, position)?;
        if let Progress::Ready(terms) = &self.words[index].state {
            return Some((prefix, Own::Unit(terms)));
        }
        self.awaited.set(self.awaited.get().or(Some(index)));
        // Any base will do, since the text is read again.
        Some((prefix, Own::Base(BaseId::added("?", 0, false))))
    }
}

impl DeclaredWords {
    /// The words, and one error for each mistake.
    pub fn of(declarations: &Declarations) -> (Self, Vec<Error>) {
        let conventions =
            declarations.conventions.iter().fold(Conventions::NONE, |all, one| all.with(one.0));
        let (mut words, mut errors) = (Self { conventions, ..Self::default() }, Vec::new());
        for WordDefinition { name, is_metric, .. } in &declarations.definitions {
            let problem = words.problem_with(&name.value());
            errors.extend(
                problem.map(|problem| {
                    Error::new(name.span(), format!("`{}` {problem}", name.value()))
                }),
            );
            let (name, state) = if problem.is_some() {
                (String::new(), Progress::Failed)
            } else {
                (name.value(), Progress::Waiting)
            };
            words.words.push(Word { name, is_metric: *is_metric, state });
        }
        for index in 0..words.words.len() {
            words.settle(index, &declarations.definitions, &mut errors);
        }
        (words, errors)
    }

    fn problem_with(&self, name: &str) -> Option<&'static str> {
        let letters = name.replace(|c: char| c.is_ascii_digit(), "");
        let has_meaning = || {
            if letters == name {
                !may_define(name)
            } else {
                lenient::read(name, &Knowledge::NONE).is_ok()
            }
        };
        if name.len() > MAX_NAME
            || !is_word(&letters)
            || name.starts_with(|c: char| c.is_ascii_digit())
        {
            Some(
                "cannot be a unit's name; use one word of up to 64 bytes, with only plain digits and none first",
            )
        } else if self.words.iter().any(|word| word.name == name) {
            Some("is defined twice in this vocabulary")
        } else {
            has_meaning().then_some("has a standard meaning; choose another name")
        }
    }

    /// Reads a definition, after those that it uses.
    fn settle(&mut self, index: usize, definitions: &[WordDefinition], errors: &mut Vec<Error>) {
        if !matches!(self.words[index].state, Progress::Waiting) {
            return;
        }
        self.words[index].state = Progress::Open;
        let WordDefinition { name, number, body, .. } = &definitions[index];
        let (parent, span) = match body {
            RightSide::Type(path) => (self.stand_in(path).map_err(|_| None), name.span()),
            RightSide::Unit(unit) => {
                (self.parent(index, &unit.value(), definitions, errors), unit.span())
            }
        };
        let too_long = || Some(format!("the definition of `{}` has too many terms", name.value()));
        self.words[index].state =
            match parent.and_then(|parent| multiple(*number, &parent).map_err(|_| too_long())) {
                Ok(terms) => {
                    self.order.push(index);
                    Progress::Ready(Box::new(terms))
                }
                Err(message) => {
                    errors.extend(message.map(|message| Error::new(span, message)));
                    Progress::Failed
                }
            };
    }

    /// The unit in a definition. There is no message where the mistake is in another line.
    fn parent(
        &mut self,
        index: usize,
        text: &str,
        definitions: &[WordDefinition],
        errors: &mut Vec<Error>,
    ) -> Result<Terms, Option<String>> {
        loop {
            let read = self.read_awaiting(text, Conventions::KINDS, None);
            let Some(awaited) = self.awaited.take() else {
                let (terms, meaning) = read.map_err(Some)?;
                return if meaning.mapping.special.is_none() {
                    Ok(terms)
                } else {
                    Err(Some(format!("`{text}` is not linear, so no unit can be a multiple of it")))
                };
            };
            let (name, other) = (&self.words[index].name, &self.words[awaited].name);
            match self.words[awaited].state {
                Progress::Open if awaited == index => {
                    return Err(Some(format!(
                        "the definition of `{name}` is circular: it uses itself"
                    )));
                }
                Progress::Open => {
                    return Err(Some(format!(
                        "the definition of `{name}` is circular: it uses `{other}`, which rests on `{name}`"
                    )));
                }
                Progress::Failed => return Err(None),
                _ => self.settle(awaited, definitions, errors),
            }
        }
    }

    fn stand_in(&mut self, path: &TokenStream) -> Result<Terms, FaultKind> {
        let known = self
            .types
            .iter()
            .find(|known| known.1.to_string() == path.to_string())
            .map(|known| known.0);
        let base =
            known.unwrap_or_else(|| BaseId::added("type", self.types.len() as u64 + 1, false));
        self.types.extend(known.is_none().then(|| (base, path.clone())));
        let mut terms = Terms::new();
        terms.push(Term::of_base(Operator::None, &base, Exponent::ONE)).map(|()| terms)
    }

    pub fn type_of(&self, base: &BaseId) -> Option<&TokenStream> {
        self.types.iter().find(|known| known.0 == *base).map(|known| &known.1)
    }

    pub fn read(
        &self,
        text: &str,
        marks: Conventions,
        wanted: Option<&Exponents>,
    ) -> Result<(Terms, Meaning), String> {
        self.unless_awaiting(self.read_awaiting(text, marks, wanted))
    }

    fn read_awaiting(
        &self,
        text: &str,
        marks: Conventions,
        wanted: Option<&Exponents>,
    ) -> Result<(Terms, Meaning), String> {
        let knowledge = self.knowledge(marks, wanted);
        lenient::read(text, &knowledge)
            .map_err(|fault| describe_lenient(&Report { text, fault }, &knowledge))
    }

    /// Reads the decibels that UCUM lacks, if the text has their shape.
    pub fn read_decibels(&self, text: &str) -> Result<Option<DecibelUnit>, String> {
        let knowledge = self.knowledge(Conventions::NONE, None);
        let read = decibels::read(text, &|text, terms, meaning| {
            lenient::read_into(text, &knowledge, terms, meaning)
        });
        self.unless_awaiting(read.map_err(|report| describe_lenient(&report, &knowledge)))
    }

    fn unless_awaiting<T>(&self, read: Result<T, String>) -> Result<T, String> {
        self.awaited.take().map_or(read, |index| {
            Err(format!("the definition of `{}` has an error", self.words[index].name))
        })
    }

    fn knowledge<'a>(&'a self, marks: Conventions, wanted: Option<&'a Exponents>) -> Knowledge<'a> {
        let vocabulary = (!self.words.is_empty()).then_some(self as &dyn Vocabulary);
        Knowledge { conventions: self.conventions.and(marks), wanted, vocabulary }
    }
}

fn describe_lenient(report: &Report<'_>, knowledge: &Knowledge<'_>) -> String {
    describe(report, &report.lenient_advice(knowledge))
}

/// So many of a unit, in parentheses so that a prefix goes on the whole.
fn multiple((digits, tens): (u64, i64), parent: &Terms) -> Result<Terms, FaultKind> {
    let (mut combined, mut flat, mut terms) = (Combined::default(), Terms::new(), Terms::new());
    combined.multiply(parent, Exponent::ONE)?;
    combined.lay_out(&mut flat)?;
    terms.push_plain(Operator::None, Part::Open, "")?;
    let mut number = (digits != 1).then_some(u128::from(digits)).into_iter();
    terms.push_multiple(
        &mut number,
        &[(Symbol::TEN, tens as i32)],
        &flat,
        &mut std::iter::empty(),
    )?;
    terms.push_plain(Operator::None, Part::Close, "")?;
    <Meaning>::one().multiply_all(&terms).map(|()| terms)
}
