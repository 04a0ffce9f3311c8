//! Gives the names of a vocabulary their terms, in an order in which each rests on those before it.

use super::declarations::{Declarations, RightSide, Role, WordDefinition};
use super::describe_lenient;
use super::packed::{Packer, stand_in};
use proc_macro2::TokenStream;
use quote::quote;
use std::cell::Cell;
use std::collections::BTreeMap;
use syn::Error;
use ucum_syntax::dimension::{BaseId, Form};
use ucum_syntax::grammar::FaultKind;
use ucum_syntax::lenient::{
    self, Knowledge, MAX_NAME, Own, Vocabulary, find_own, is_in_table, is_word, may_alias,
    may_define,
};
use ucum_syntax::number::Exponent;
use ucum_syntax::readings::{AnyPrefix, Conventions};
use ucum_syntax::report::Report;
use ucum_syntax::unit::{Meaning, Operator, Term, Terms};

#[derive(Default)]
pub struct DeclaredWords {
    conventions: Conventions,
    /// One for each definition.
    words: Vec<Word>,
    /// The place of each name among them.
    places: BTreeMap<String, usize>,
    /// The places of the names that the lenient reader knows too.
    settled: Vec<usize>,
    /// The paths of the user's types. A base stands in for each.
    types: Vec<TokenStream>,
    /// The definitions that are right, each after those that it uses.
    pub order: Vec<usize>,
    /// The word whose right side is being read.
    current: usize,
    /// A name that the last text used before it had its terms.
    awaited: Cell<Option<usize>>,
}

struct Word {
    name: String,
    role: Role,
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
            self.places
                .get(name)
                .copied()
                .filter(|&index| self.words[index].role == Role::Metric || !is_prefixed)
        };
        let (prefix, index) = find_own(
            word,
            &mut self.settled.iter().map(|&index| self.words[index].name.as_str()),
            position,
        )?;
        let Word { role, state, .. } = &self.words[index];
        if let Progress::Ready(terms) = state {
            return Some((prefix, role.own(terms)));
        } else if index == self.current && *role == Role::Alias {
            // In `alias "g" = "g{CO2}"`, the second `g` is the table's.
            return None;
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
        for WordDefinition { name, role, .. } in &declarations.definitions {
            let problem = words.problem_with(&name.value(), *role);
            errors.extend(
                problem.map(|problem| {
                    Error::new(name.span(), format!("`{}` {problem}", name.value()))
                }),
            );
            let (name, index) = (name.value(), words.words.len());
            let state = if problem.is_some() { Progress::Failed } else { Progress::Waiting };
            if problem.is_none() {
                words.places.insert(name.clone(), index);
                let settles = *role != Role::Alias && is_in_table(&name);
                words.settled.extend(settles.then_some(index));
            }
            words.words.push(Word { name, role: *role, state });
        }
        for index in 0..words.words.len() {
            words.settle(index, &declarations.definitions, &mut errors);
        }
        (words, errors)
    }

    fn problem_with(&self, name: &str, role: Role) -> Option<&'static str> {
        let letters = name.replace(|c: char| c.is_ascii_digit(), "");
        let has_meaning = || {
            if letters == name {
                !may_define(name)
            } else {
                lenient::read(name, &Knowledge::NONE).is_ok()
            }
        };
        if self.places.contains_key(name) {
            Some("is defined twice in this vocabulary")
        } else if role == Role::Alias {
            (!may_alias(name)).then_some("is not one word of a unit")
        } else if name.len() > MAX_NAME
            || !is_word(&letters)
            || name.starts_with(|c: char| c.is_ascii_digit())
        {
            Some(
                "cannot be a unit's name; use one word of up to 64 bytes, with only plain digits and none first",
            )
        } else {
            has_meaning()
                .then_some("is reserved, since UCUM or the grammar gives it a meaning; choose another name, or put `alias` before it and any number inside the quotes")
        }
    }

    /// Reads a definition, after those that it uses.
    fn settle(&mut self, index: usize, definitions: &[WordDefinition], errors: &mut Vec<Error>) {
        if !matches!(self.words[index].state, Progress::Waiting) {
            return;
        }
        self.words[index].state = Progress::Open;
        let WordDefinition { name, role, number, body } = &definitions[index];
        let (parent, span) = match body {
            RightSide::Type(path) => (self.stand_in(path).map_err(|_| None), name.span()),
            RightSide::Unit(unit) => {
                (self.parent(index, &unit.value(), definitions, errors), unit.span())
            }
        };
        let too_long = || {
            Some(format!(
                "the definition of `{}` has too many terms, or too large a factor or exponent",
                name.value()
            ))
        };
        let terms = parent.and_then(|parent| match role {
            Role::Alias => Ok(parent),
            _ => multiple(*number, &parent).map_err(|_| too_long()),
        });
        self.words[index].state = match terms {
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
            self.current = index;
            let read = self.read_awaiting(text);
            let Some(awaited) = self.awaited.take() else {
                let (terms, meaning) = read.map_err(Some)?;
                return if meaning.mapping.special.is_none() || self.words[index].role == Role::Alias
                {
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
        let known = self.types.iter().position(|known| known.to_string() == path.to_string());
        let base = stand_in(known.unwrap_or(self.types.len()));
        self.types.extend(known.is_none().then(|| path.clone()));
        let mut terms = Terms::new();
        terms.push(Term::of_base(Operator::None, &base, Exponent::ONE)).map(|()| terms)
    }

    /// Reads the unit of a definition. Any word in it that has no terms yet is left in `awaited`.
    fn read_awaiting(&self, text: &str) -> Result<(Terms, Meaning), String> {
        let conventions = self.conventions.and(Conventions::KINDS);
        let knowledge = Knowledge { conventions, wanted: None, vocabulary: Some(self) };
        lenient::read(text, &knowledge)
            .map_err(|fault| describe_lenient(&Report { text, fault }, &knowledge))
    }

    /// The words for the macros' calls.
    pub fn packed(&self) -> TokenStream {
        let mut packer = Packer::new(self.conventions);
        for (name, &index) in &self.places {
            let Word { role, state, .. } = &self.words[index];
            let terms = if let Progress::Ready(terms) = state { Some(&**terms) } else { None };
            packer.add(name, *role, terms, self.settled.contains(&index));
        }
        packer.finish(&self.types)
    }

    /// The words as constant data, for the run-time reader of a unit system's types.
    pub fn constant(&self, krate: &TokenStream) -> TokenStream {
        let words = self.places.iter().filter_map(|(name, index)| {
            let Word { role, state: Progress::Ready(terms), .. } = &self.words[*index] else {
                return None;
            };
            // Only a whole text may start with `/`.
            let code = terms.code(Form::Stored).to_string();
            let code = if code.starts_with('/') { format!("1{code}") } else { code };
            let (takes_prefix, is_alias, is_in_table) =
                (*role == Role::Metric, *role == Role::Alias, self.settled.contains(index));
            Some(quote! {
                #krate::__private::SystemWord { name: #name, code: #code, takes_prefix: #takes_prefix, is_alias: #is_alias, is_in_table: #is_in_table }
            })
        });
        let conventions = self.conventions.0;
        quote!(#krate::__private::SystemWords { conventions: #conventions, words: &[#(#words),*] })
    }
}

fn multiple((digits, tens): (u64, i64), parent: &Terms) -> Result<Terms, FaultKind> {
    let mut terms = Terms::new();
    terms.push_definition((digits, tens as i32), parent, &|_| false)?;
    <Meaning>::one().multiply_all(&terms).map(|()| terms)
}
