//! What a macro's unit string means, by the strict or the lenient reader.

use crate::code::OwnedTerms;
use crate::input::{Call, Result};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use ucum_syntax::conversion::Affine;
use ucum_syntax::conversion::Logarithm;
use ucum_syntax::grammar::resolve;
use ucum_syntax::marks::{self, ABSOLUTE, GAUGE, KINDS};
use ucum_syntax::number::Exponent;
use ucum_syntax::unit::StrictMeaning;

pub struct Resolved {
    /// Its dimension leaves out what `factors` has.
    pub meaning: StrictMeaning,
    pub terms: OwnedTerms,
    /// What `InUnit::unit` gives.
    pub code: String,
    /// The kinds and the user's bases, as types.
    pub factors: Vec<(TokenStream, Exponent)>,
    /// For decibels that UCUM lacks, the affine map to those that the type holds.
    pub decibels: Option<(Logarithm, Affine)>,
}

impl Resolved {
    pub fn plain(meaning: StrictMeaning, terms: OwnedTerms, code: String) -> Self {
        Self { meaning, terms, code, factors: Vec::new(), decibels: None }
    }

    /// Moves each built-in kind that its terms name from its dimension to its factors.
    pub fn with_kinds(mut self, call: &Call) -> Result<Self> {
        let krate = &call.krate;
        // Most units have no mark, and this is asked for each macro in a program.
        let is_mark = |text: &str| KINDS.iter().any(|kind| kind.marks.contains(&text));
        if !marks::signs(self.terms.terms()).any(|sign| is_mark(sign.text)) {
            return Ok(self);
        }
        for kind in &KINDS {
            let power = kind.power_in(marks::signs(self.terms.terms()));
            if let Some(power) = power.filter(|&power| power != 0) {
                let plain = resolve(kind.code).expect("a kind has a valid unit");
                self.meaning.dimension.multiply(&plain.dimension, -power).map_err(|_| {
                    call.error(format!("`{}` has too large an exponent", call.text))
                })?;
                let name = format_ident!("{}", kind.name);
                self.factors.push((quote!(#krate::kinds::#name), power));
            }
        }
        Ok(self)
    }

    /// The mark of the origin that it names, as a type has it. Several are run together, so no point has them.
    pub fn origin_mark(&self) -> Option<String> {
        let mut marks = self.terms.origins();
        marks.dedup();
        match marks[..] {
            [] => None,
            [mark] if mark.eq_ignore_ascii_case(ABSOLUTE) => Some(String::new()),
            [mark] if mark.eq_ignore_ascii_case(GAUGE) => Some(GAUGE.into()),
            _ => Some(marks.concat()),
        }
    }

    /// The origin that it names as a type, if that is a built-in one and suits the unit.
    pub fn origin(&self, krate: &TokenStream) -> Option<TokenStream> {
        let is_pressure = || {
            self.factors.is_empty()
                && resolve("Pa").is_ok_and(|pascal| pascal.dimension == self.meaning.dimension)
        };
        match self.origin_mark()?.as_str() {
            "" => Some(quote!(#krate::origins::Absolute)),
            GAUGE if is_pressure() && self.meaning.mapping.special.is_none() => {
                Some(quote!(#krate::origins::Gauge))
            }
            _ => None,
        }
    }

    /// A value in a unit that names an origin is a point, so the macro must know that origin's type.
    pub fn check_origin(&self, call: &Call) -> Result<()> {
        let is_point =
            self.meaning.mapping.affine().is_some() && self.origin(&call.krate).is_some();
        match self.origin_mark().is_some() && !is_point {
            true => Err(call.error(format!(
                "`{}` names an origin that the macro has no type for; write the plain unit, and use `above` for a point",
                call.text
            ))),
            false => Ok(()),
        }
    }
}
