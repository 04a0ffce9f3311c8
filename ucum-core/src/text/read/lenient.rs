//! The lenient reader, with what its caller knows.

use super::target::Target;
use super::unit::UnitReader;
use super::{decibels, everyday};
use crate::dimension::Exponent;
#[cfg(any(feature = "alloc", feature = "serde"))]
use crate::dynamic::fit::Converted;
use crate::dynamic::fit::Numbers;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::Unit;
use crate::error::Error;
use crate::number::Shape;
use crate::typed::measured::{Layout, Measured};
use ucum_syntax::conversion::Affine;
use ucum_syntax::dimension::Exponents;
use ucum_syntax::grammar::{Fault, MAX_LENGTH};
use ucum_syntax::lenient::table::{AnyPrefix, Conventions};
use ucum_syntax::lenient::{Knowledge, Own, Vocabulary, is_word, read_into, trim};
use ucum_syntax::report::Report;
use ucum_syntax::scan::Scan;
use ucum_syntax::table::Case;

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
            GivenIn::Decibels(line) => {
                Converted::by(|_| self.round(numbers, &crate::convert::Route::Straight(line)))
            }
        }
    }
}

type ReadShape =
    fn(&Lenient<'_>, &str, Option<&Exponents>, Option<&mut Unit>) -> Result<Numbers, Error>;

#[derive(Clone, Copy)]
pub struct Lenient<'a> {
    pub conventions: Conventions,
    pub names: Option<&'a dyn Names>,
    /// The type that is read into, whose own bases are known by their symbols.
    pub target: Target,
    /// The reader for its shape.
    pub read: ReadShape,
}

impl Vocabulary for Lenient<'_> {
    fn word(&self, word: &str) -> Option<(Option<AnyPrefix>, Own<'_>)> {
        match self.target.own_base(word) {
            Some(base) => Some((None, Own::Base(base))),
            None => self.names?.word(word),
        }
    }
}

impl Lenient<'_> {
    pub const NONE: Self = Self::of(&DynQuantity::LAYOUT);

    /// A reader that knows only the type.
    pub const fn of(layout: &Layout) -> Self {
        let origins =
            if layout.origin.is_some() { Conventions::ORIGINS } else { Conventions::NONE };
        let kinds = match layout.dimension {
            Some(list) if list.has_kind() => Conventions::KINDS,
            _ => Conventions::NONE,
        };
        let read: ReadShape = match (layout.shape, layout.decibels) {
            (Shape::Scalar, None) => everyday::read,
            (Shape::Scalar, Some(_)) => everyday::read_decibels,
            _ => read_several,
        };
        // People leave an origin's mark out.
        let target = Target::of(Layout { needs_mark: false, ..*layout });
        Self { conventions: origins.and(kinds), names: None, target, read }
    }

    #[cfg(any(feature = "alloc", feature = "serde"))]
    pub fn for_layout(self, layout: &Layout) -> Self {
        let own = Lenient::of(layout);
        Self { conventions: self.conventions.and(own.conventions), names: self.names, ..own }
    }

    #[cfg(any(feature = "alloc", feature = "serde"))]
    pub fn quantity(self, text: &str, layout: &Layout) -> Result<Converted, Error> {
        Converted::by(|keep| self.for_layout(layout).read(text, keep))
    }

    pub fn alias(&self, text: &str) -> Option<&Unit> {
        // Only a catalogue has names, and firmware without one should not link their code.
        self.names.filter(|_| cfg!(feature = "alloc"))?.alias(text.part(trim(text)))
    }

    /// The line to what the type holds, if that is decibels and `text` is a unit of them.
    pub fn decibel_line(&self, text: &str) -> Option<Result<Affine, Error>> {
        let line = self.target.decibels.filter(|_| self.alias(text).is_none())?;
        self.inside_decibels(|reader| line(&self.target.layout, text, reader))
    }

    /// Reads a unit. It need not have the `wanted` dimension, which only chooses among readings.
    pub fn unit(&self, text: &str, wanted: Option<&Exponents>) -> Result<Unit, Error> {
        self.wanting(wanted, |reader| reader.unit(text))
    }

    /// Hands over the reader of units for a wanted dimension.
    fn wanting<T>(&self, wanted: Option<&Exponents>, job: impl FnOnce(&UnitReader<'_>) -> T) -> T {
        job(&UnitReader {
            read: &|text, unit| self.read_unit(text, wanted, unit),
            error: &|text, refusal| self.error(text, refusal),
        })
    }

    /// Reads a unit for the type that this reader is for.
    #[cfg(any(feature = "alloc", feature = "serde"))]
    pub fn given_in(&self, text: &str) -> Result<GivenIn, Error> {
        if let Some(line) = self.decibel_line(text) {
            return line.map(GivenIn::Decibels);
        }
        let wanted = self.target.layout.dimension.map(crate::DynDimension::of_list).transpose()?;
        self.unit(text, wanted.as_ref().map(|wanted| &wanted.0)).map(GivenIn::Unit)
    }

    /// Reads a text in the place of `unit`.
    pub fn read_unit(
        &self,
        text: &str,
        wanted: Option<&Exponents>,
        unit: &mut Unit,
    ) -> Result<(), Fault> {
        if text.len() <= MAX_LENGTH
            && let Some(alias) = self.alias(text)
        {
            unit.clone_from(alias);
            return Ok(());
        }
        // Quotes are otherwise inches or seconds, but they also surround a base in stored text.
        if text.has_character('"') && self.target.read_code(text, unit).is_ok() {
            return Ok(());
        }
        read_into(text, &self.knowledge(wanted), &mut unit.terms, &mut unit.meaning)
    }

    /// Hands over the reader of the reference and the divisor of some decibels.
    fn inside_decibels<T>(&self, job: impl FnOnce(&UnitReader<'_>) -> T) -> T {
        job(&UnitReader {
            read: &|text, unit| self.read_unit(text, None, unit),
            error: &|text, fault| self.reported(text, fault),
        })
    }

    /// Puts the refusal of a unit in words.
    #[cold]
    pub fn error(&self, text: &str, refusal: &Fault) -> Error {
        // The table has better advice for a word that it knows, such as `dBm`.
        if cfg!(feature = "alloc")
            && !refusal.kind.is_limit()
            && !is_word(text)
            && let Some(better) = self.inside_decibels(|reader| decibels::explain(text, reader))
        {
            return better;
        }
        self.reported(text, refusal)
    }

    /// Without an allocator the advice is plainer, so that firmware does not link the table's prose.
    fn reported(&self, text: &str, fault: &Fault) -> Error {
        let report = Report { text, fault: fault.clone() };
        match cfg!(feature = "alloc") {
            true => Error::reported(&report, &report.lenient_advice(&self.knowledge(None))),
            false => Error::from_fault(text, fault, Case::Sensitive),
        }
    }

    fn knowledge<'a>(&'a self, wanted: Option<&'a Exponents>) -> Knowledge<'a> {
        let has_words = self.names.is_some() || self.target.has_own_bases();
        let vocabulary = has_words.then_some(self as &dyn Vocabulary);
        Knowledge { conventions: self.conventions, wanted, vocabulary }
    }

    /// Reads a number and a unit into the type that this reader is for.
    pub fn read(&self, text: &str, keep: Option<&mut Unit>) -> Result<Numbers, Error> {
        let mut dimension = Exponents::NONE;
        if let Err(kind) = self.target.bases().multiply_into(&mut dimension, Exponent::ONE) {
            return Err(Error::without_text(kind));
        }
        (self.read)(self, text, self.target.layout.dimension.map(|_| &dimension), keep)
    }
}

/// The numbers of a vector or a complex number are read strictly.
fn read_several(
    lenient: &Lenient<'_>,
    text: &str,
    wanted: Option<&Exponents>,
    keep: Option<&mut Unit>,
) -> Result<Numbers, Error> {
    lenient.wanting(wanted, |reader| lenient.target.read_numbers(text, reader, keep))
}
