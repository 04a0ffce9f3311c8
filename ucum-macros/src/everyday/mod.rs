//! Reads a unit string leniently, with the words of a vocabulary.

pub mod declarations;
mod packed;
pub mod vocabulary;
mod words;

use crate::code::OwnedTerms;
use crate::input::{Call, Result, describe};
use crate::resolved::Resolved;
use packed::PackedWords;
use proc_macro2::TokenStream;
use ucum_syntax::decibels;
use ucum_syntax::dimension::{Exponents, Form};
use ucum_syntax::grammar::FaultKind;
use ucum_syntax::lenient::{self, Knowledge, Vocabulary};
use ucum_syntax::readings::Conventions;
use ucum_syntax::report::Report;
use ucum_syntax::unit::StrictMeaning;

pub fn resolve(
    call: &Call,
    vocabulary: &TokenStream,
    model: Option<&Resolved>,
) -> Result<Resolved> {
    let (words, text) = (PackedWords::new(vocabulary), call.text.as_str());
    let wanted = model
        .filter(|model| model.factors.is_empty())
        .and_then(|model| model.meaning.dimension.as_whole())
        .map(|whole| Exponents::whole(*whole));
    let vocabulary = (!words.is_empty()).then_some(&words as &dyn Vocabulary);
    let plain = Knowledge { conventions: words.conventions, wanted: None, vocabulary };
    let level = decibels::read(text, &|text, terms, meaning| {
        lenient::read_into(text, &plain, terms, meaning)
    });
    let level = level.map_err(|report| describe_lenient(&report, &plain)).transpose();
    let mut unit = Resolved::plain(StrictMeaning::one(), OwnedTerms::default(), text.into());
    let conventions = plain.conventions.and(Conventions::ORIGINS).and(Conventions::KINDS);
    let marked = Knowledge { conventions, wanted: wanted.as_ref(), vocabulary };
    let ordinary = lenient::read(text, &marked)
        .map_err(|fault| describe_lenient(&Report { text, fault }, &marked));
    if let Some(name) = words.failed.take() {
        return Err(call.error(format!("the definition of `{name}` has an error")));
    }
    let dimension = match (ordinary, level) {
        (Ok((terms, meaning)), _) => {
            (unit.terms, unit.meaning.mapping) = (OwnedTerms::of(&terms), meaning.mapping);
            // A user's type has no code until its own crate is built.
            if meaning.dimension.bases().all(|(base, _)| !base.is_added()) {
                unit.code = terms.code(Form::Shown).to_string();
            }
            meaning.dimension
        }
        (Err(_), Some(Ok(level))) => {
            unit.decibels = Some((level.logarithm, level.affine));
            level.dimension
        }
        (Err(_), Some(Err(message))) | (Err(message), None) => return Err(call.error(message)),
    };
    split(&words, &dimension, &mut unit).map_err(|_| {
        call.error(format!("`{text}` has too many bases, or too large an exponent"))
    })?;
    Ok(unit)
}

fn describe_lenient(report: &Report<'_>, knowledge: &Knowledge<'_>) -> String {
    let described = describe(report, &report.lenient_advice(knowledge));
    match report.word_to_settle() {
        Some(word) => {
            format!("{described}; or settle it in a `vocabulary!`, with `alias {word:?} = \"…\";`")
        }
        None => described,
    }
}

/// Splits a dimension into its kinds and users' bases, which are types, and the rest.
fn split(
    words: &PackedWords,
    dimension: &Exponents,
    unit: &mut Resolved,
) -> std::result::Result<(), FaultKind> {
    for (base, exponent) in dimension.bases() {
        match words.type_of(base) {
            Some(path) => unit.factors.push((path.clone(), exponent)),
            None => unit.meaning.dimension.add(base, exponent)?,
        }
    }
    Ok(())
}
