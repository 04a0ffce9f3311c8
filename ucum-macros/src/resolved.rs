//! What a macro's unit string means, by the strict or the lenient reader.

use crate::code::OwnedTerms;
use proc_macro2::TokenStream;
use ucum_syntax::conversion::Affine;
use ucum_syntax::decibels::Logarithm;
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
    /// The origin of a gauge or an absolute pressure, as a type.
    pub origin: Option<TokenStream>,
    /// For decibels that UCUM lacks, the line to those that are held.
    pub decibels: Option<(Logarithm, Affine)>,
}

impl Resolved {
    pub fn plain(meaning: StrictMeaning, terms: OwnedTerms, code: String) -> Self {
        Self { meaning, terms, code, factors: Vec::new(), origin: None, decibels: None }
    }
}
