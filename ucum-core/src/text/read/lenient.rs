//! The lenient reader, with what its caller knows.

use super::unit::known_base;
use super::{decibels, everyday, strict};
use crate::dimension::list::TermList;
use crate::dynamic::dimension::DynDimension;
use crate::dynamic::typed::Converted;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::number::Shape;
use crate::typed::measured::Layout;
use ucum_syntax::conversion::Affine;
use ucum_syntax::dimension::Exponents;
use ucum_syntax::lenient::table::{AnyPrefix, Conventions};
use ucum_syntax::lenient::{Knowledge, Own, Refusal, Vocabulary, is_word, may_define, read, trim};
use ucum_syntax::report::Report;

/// A caller's own names for units.
pub trait Names: Vocabulary {
    /// The unit that the whole of a text stands for, whatever else it might be read as.
    fn alias(&self, text: &str) -> Option<&Unit>;
}

/// The unit that numbers are given in, where it is read apart from them.
#[cfg(any(feature = "alloc", feature = "serde"))]
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there may be no allocator")]
pub enum GivenIn {
    Unit(Unit),
    /// Decibels that UCUM lacks, as the line to those that are held.
    Decibels(Affine),
}

#[cfg(any(feature = "alloc", feature = "serde"))]
impl Layout {
    pub fn convert_from(
        &self,
        numbers: &[crate::convert::Exact<'_>],
        unit: GivenIn,
    ) -> Result<Converted, Error> {
        match unit {
            GivenIn::Unit(unit) => self.convert(numbers, unit),
            GivenIn::Decibels(line) => self.convert_decibels(&numbers[0], line),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Lenient<'a> {
    pub conventions: Conventions,
    pub names: Option<&'a dyn Names>,
    /// The type that is read into, whose own bases are known by their symbols.
    pub layout: Option<&'a Layout>,
}

impl Vocabulary for Lenient<'_> {
    fn word(&self, word: &str) -> Option<(Option<AnyPrefix>, Own<'_>)> {
        let base = known_base(word, self.bases())
            .ok()
            .flatten()
            .filter(|base| base.is_added() && may_define(word));
        base.map(|base| (None, Own::Base(base))).or_else(|| self.names?.word(word))
    }
}

impl<'a> Lenient<'a> {
    pub const NONE: Self = Self { conventions: Conventions::NONE, names: None, layout: None };

    pub fn for_layout(self, layout: &'a Layout) -> Self {
        let origins =
            if layout.origin.is_some() { Conventions::ORIGINS } else { Conventions::NONE };
        let kinds = if layout.dimension.is_some_and(TermList::has_kind) {
            Conventions::KINDS
        } else {
            Conventions::NONE
        };
        Self { layout: Some(layout), conventions: self.conventions.and(origins).and(kinds), ..self }
    }

    fn bases(&self) -> TermList {
        self.layout.and_then(|layout| layout.dimension).unwrap_or(TermList(None))
    }

    pub fn alias(&self, text: &str) -> Option<&Unit> {
        self.names?.alias(&text[trim(text)])
    }

    /// The line to what the type holds, if that is decibels and `text` is a unit of them.
    pub fn decibel_line(&self, text: &str) -> Option<Result<Affine, Error>> {
        let layout =
            self.layout.filter(|layout| layout.decibels.is_some() && self.alias(text).is_none())?;
        layout.decibel_line(text, &|inner| self.any_unit(inner, None))
    }

    /// Reads a unit. It need not have the `wanted` dimension, which only chooses among readings.
    #[inline]
    pub fn unit(&self, text: &str, wanted: Option<&Exponents>) -> Result<Unit, Error> {
        let mut unit = self.any_unit(text, wanted);
        // The table has better advice for a word that it knows, such as `dBm`.
        if let Err(error) = &mut unit
            && error.kind() != ErrorKind::Limit
            && !is_word(text)
            && let Some(better) = decibels::explain(text, &|inner| self.any_unit(inner, None))
        {
            *error = better;
        }
        unit
    }

    /// Reads a unit for the type that this reader is for.
    #[cfg(any(feature = "alloc", feature = "serde"))]
    pub fn given_in(&self, text: &str, layout: &Layout) -> Result<GivenIn, Error> {
        if let Some(line) = self.decibel_line(text) {
            return line.map(GivenIn::Decibels);
        }
        let wanted = layout.dimension.map(DynDimension::of_list).transpose()?;
        self.unit(text, wanted.as_ref().map(|wanted| &wanted.0)).map(GivenIn::Unit)
    }

    fn any_unit(&self, text: &str, wanted: Option<&Exponents>) -> Result<Unit, Error> {
        Error::check_length(text)?;
        if let Some(unit) = self.alias(text) {
            return Ok(unit.clone());
        }
        // Quotes are otherwise inches or seconds, but they also surround a base in stored text.
        if text.contains('"')
            && let Ok(unit) =
                self.layout.map_or_else(|| Unit::stored(text), |layout| layout.strict_unit(text))
        {
            return Ok(unit);
        }
        let has_words = self.names.is_some() || self.bases().open_bases() > 0;
        let knowledge = Knowledge {
            conventions: self.conventions,
            wanted,
            vocabulary: has_words.then_some(self as &dyn Vocabulary),
        };
        match read(text, &knowledge) {
            Ok((terms, meaning)) => Ok(Unit { terms, meaning }),
            Err(Refusal { fault, readings }) => {
                let report = Report { text, fault: &fault };
                Err(Error::reported(&report, &report.lenient_advice(&readings)))
            }
        }
    }

    /// Reads a number and a unit into a type of this layout.
    pub fn quantity(self, text: &str, layout: &'a Layout) -> Result<Converted, Error> {
        let (reader, wanted) =
            (self.for_layout(layout), layout.dimension.map(DynDimension::of_list).transpose()?);
        // People leave an origin's mark out.
        let (wanted, layout) =
            (wanted.as_ref().map(|wanted| &wanted.0), &Layout { needs_mark: false, ..*layout });
        match layout.shape {
            Shape::Scalar => everyday::read(text, &reader, wanted, layout),
            _ => strict::read(text, layout, &|unit| reader.unit(unit, wanted)),
        }
    }
}
