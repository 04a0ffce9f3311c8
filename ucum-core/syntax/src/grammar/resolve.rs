//! Multiplies a term's components into one factor and one dimension.

use super::{Dialect, Fault, FaultKind, Token, TokenKind, Tokens};
use crate::number::{Decimal, Magnitude};
use crate::table::{ARBITRARY_BASES, AtomId, Case, Function, Kind, Symbol, base};
use core::ops::Range;

/// How a unit's numbers map to those of the coherent unit of its dimension.
#[derive(Clone, Copy, Debug)]
pub struct Mapping {
    /// A linear unit's size, or the scale factor on a special atom.
    pub factor: Magnitude,
    pub special: Option<AtomId>,
}

impl Mapping {
    pub const COHERENT: Self = Self::linear(Magnitude::ONE);

    pub const fn linear(factor: Magnitude) -> Self {
        Self { factor, special: None }
    }

    #[inline]
    pub fn function(&self) -> Option<Function> {
        match self.special?.meaning().kind {
            Kind::Special(function) => Some(function),
            _ => None,
        }
    }

    /// The size of the proper unit: of the unit itself, unless it is special.
    #[inline]
    pub fn proper(&self) -> &Magnitude {
        self.special.map_or(&self.factor, |atom| &atom.meaning().factor)
    }

    /// Whether this is a temperature scale whose zero is not absolute zero.
    pub fn has_offset(&self) -> bool {
        self.function().is_some_and(|function| function.zero() != 0)
    }

    /// For a linear unit or a temperature scale: the size of one step, and its [`Function::zero`].
    #[inline]
    pub fn line(&self) -> Option<(Magnitude, i32)> {
        match self.function().map(Function::zero) {
            None => Some((self.factor, 0)),
            Some(0) => None,
            Some(zero) => Some((self.factor.times(self.proper()), zero)),
        }
    }
}

impl PartialEq for Mapping {
    fn eq(&self, other: &Self) -> bool {
        self.function() == other.function()
            && self.factor == other.factor
            && self.proper() == other.proper()
    }
}

/// What a term means.
#[derive(Clone, Debug)]
pub struct Resolved {
    pub scale: Mapping,
    pub exponents: [i32; base::COUNT],
    /// The exponents of the arbitrary bases, if any such atom is written.
    pub arbitrary: Option<[i16; ARBITRARY_BASES]>,
    /// How much of the exponent of amount comes from equivalents.
    pub equivalents: i32,
    /// Whether an amount of substance is written, even if it cancels.
    pub counts_moles: bool,
    /// The special atom's place in the text.
    special_span: Range<u16>,
}

/// Reads strict UCUM.
#[inline]
pub fn resolve(text: &str, case: Case) -> Result<Resolved, Fault> {
    let mut resolved = Resolved::ONE;
    resolved.read(text, case)?;
    Ok(resolved)
}

impl Resolved {
    pub const ONE: Self = Self {
        scale: Mapping::COHERENT,
        exponents: [0; base::COUNT],
        arbitrary: None,
        equivalents: 0,
        counts_moles: false,
        special_span: 0..0,
    };

    /// Multiplies a strict term in. Unlike [`resolve`], this moves nothing.
    pub fn read(&mut self, text: &str, case: Case) -> Result<(), Fault> {
        let mut tokens = Tokens::new(text, Dialect::Ucum)?;
        while let Some(token) = tokens.advance()? {
            if token.kind == TokenKind::Symbol {
                let symbol = Symbol::find(&text.as_bytes()[token.span.clone()], case);
                self.absorb(symbol.ok_or(FaultKind::Unknown.at(token.span.clone()))?, &token)?;
            } else if token.kind == TokenKind::Number {
                self.absorb_number(text, &token)?;
            }
        }
        self.check_special(true)
    }

    /// Multiplies in a symbol with a whole exponent.
    #[inline(always)]
    pub fn absorb(&mut self, symbol: Symbol, token: &Token) -> Result<(), Fault> {
        let (meaning, power) = (symbol.atom.meaning(), token.power().numerator());
        let pairs = self.exponents.iter_mut().zip(meaning.exponents);
        // The common powers have loops of their own, which vectorize without a multiplication.
        match power {
            1 => pairs.for_each(|(sum, exponent)| *sum += exponent),
            -1 => pairs.for_each(|(sum, exponent)| *sum -= exponent),
            _ => pairs.for_each(|(sum, exponent)| *sum += exponent * power),
        }
        if let Some(prefix) = symbol.prefix {
            self.scale.factor.multiply(&prefix.factor, power);
        }
        match meaning.kind {
            Kind::Plain => {}
            Kind::Moles => self.counts_moles = true,
            Kind::Equivalents => {
                (self.counts_moles, self.equivalents) = (true, self.equivalents + power)
            }
            Kind::Special(_) => return self.absorb_special(symbol.atom, token),
            Kind::Arbitrary(index) => return self.absorb_arbitrary(index, token),
        }
        self.scale.factor.multiply(&meaning.factor, power);
        Ok(())
    }

    fn absorb_special(&mut self, atom: AtomId, token: &Token) -> Result<(), Fault> {
        if token.exponent != 1 || token.inverted || self.scale.special.replace(atom).is_some() {
            return Err(FaultKind::SpecialAlgebra.at(token.span.clone()));
        }
        self.special_span = token.span.start as u16..token.span.end as u16;
        Ok(())
    }

    fn absorb_arbitrary(&mut self, index: u8, token: &Token) -> Result<(), Fault> {
        let sum = &mut self.arbitrary.get_or_insert([0; ARBITRARY_BASES])[usize::from(index)];
        let total = sum.checked_add(token.power().numerator() as i16);
        *sum = total.ok_or(FaultKind::ExponentTooLarge.at(token.span.clone()))?;
        Ok(())
    }

    pub fn absorb_number(&mut self, text: &str, token: &Token) -> Result<(), Fault> {
        let number = Decimal::parse(&text[token.span.clone()]).filter(|number| number.head != 0);
        let number = number.ok_or(FaultKind::ZeroFactor.at(token.span.clone()))?;
        let factor = Magnitude::from_decimal(&number)
            .ok_or(FaultKind::NumberTooLong.at(token.span.clone()))?;
        self.scale.factor.multiply(&factor, token.power().numerator());
        Ok(())
    }

    /// Refuses a special atom that is multiplied by more than a plain number. `alone` is false
    /// if the caller holds further dimensions of the term.
    #[inline]
    pub fn check_special(&self, alone: bool) -> Result<(), Fault> {
        let Some(atom) = self.scale.special else { return Ok(()) };
        let own = atom.meaning().exponents;
        if alone && own == self.exponents && self.arbitrary_terms().next().is_none() {
            return Ok(());
        }
        Err(FaultKind::SpecialAlgebra
            .at(self.special_span.start.into()..self.special_span.end.into()))
    }

    /// The index and exponent of each arbitrary base that does not cancel.
    pub fn arbitrary_terms(&self) -> impl Iterator<Item = (usize, i32)> + '_ {
        let exponents = self.arbitrary.iter().flatten().map(|&exponent| i32::from(exponent));
        exponents.enumerate().filter(|&(_, exponent)| exponent != 0)
    }

    #[inline]
    pub fn same_dimension(&self, other: &Self) -> bool {
        let none_arbitrary = self.arbitrary.is_none() && other.arbitrary.is_none();
        self.exponents == other.exponents
            && (none_arbitrary || self.arbitrary_terms().eq(other.arbitrary_terms()))
    }
}
