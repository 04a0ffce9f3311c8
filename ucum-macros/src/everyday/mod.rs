//! Reads a unit string leniently, with the words of a vocabulary.

mod declarations;
mod packed;
pub mod vocabulary;
mod words;

use crate::code::OwnedTerms;
use crate::input::{Call, Result, describe};
use crate::resolved::Resolved;
use packed::PackedWords;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use ucum_syntax::decibels;
use ucum_syntax::dimension::{Exponents, Form};
use ucum_syntax::grammar::{self, FaultKind};
use ucum_syntax::lenient::table::Conventions;
use ucum_syntax::lenient::{self, Knowledge, Vocabulary};
use ucum_syntax::marks::{self, ABSOLUTE, GAUGE, KINDS};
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
            unit.decibels = Some((level.logarithm, level.line));
            level.dimension
        }
        (Err(_), Some(Err(message))) | (Err(message), None) => return Err(call.error(message)),
    };
    unit.origin = origin(call, &unit.terms, &dimension)?;
    split(call, &words, &dimension, &mut unit).map_err(|_| {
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

/// Shares a dimension out between the factors that are types, and the rest.
fn split(
    call: &Call,
    words: &PackedWords,
    dimension: &Exponents,
    unit: &mut Resolved,
) -> std::result::Result<(), FaultKind> {
    let krate = &call.krate;
    for (base, exponent) in dimension.bases() {
        match words.type_of(base) {
            Some(path) => unit.factors.push((path.clone(), exponent)),
            None => unit.meaning.dimension.add(base, exponent)?,
        }
    }
    for kind in &KINDS {
        if let Some(power) =
            kind.power_in(marks::signs(unit.terms.terms())).filter(|&power| power != 0)
        {
            let (name, plain) = (
                format_ident!("{}", kind.name),
                grammar::resolve(kind.code).map_err(|fault| fault.kind)?,
            );
            unit.meaning.dimension.multiply(&plain.dimension, -power)?;
            unit.factors.push((quote!(#krate::kinds::#name), power));
        }
    }
    Ok(())
}

fn origin(call: &Call, terms: &OwnedTerms, dimension: &Exponents) -> Result<Option<TokenStream>> {
    let krate = &call.krate;
    let is_pressure = || {
        grammar::resolve("Pa")
            .is_ok_and(|pascal| pascal.dimension.as_whole() == dimension.as_whole())
    };
    match terms.origins()[..] {
        [] => Ok(None),
        [mark] if mark.eq_ignore_ascii_case(GAUGE) && is_pressure() => Ok(Some(quote!(#krate::origins::Gauge))),
        [mark] if mark.eq_ignore_ascii_case(ABSOLUTE) && is_pressure() => Ok(Some(quote!(#krate::origins::Absolute))),
        _ => Err(call.error(format!("`{}` names an origin, which only a pressure by itself can; write the plain unit, and use `above` for a point", call.text))),
    }
}
