//! Unit systems: `solve` works one out from its units, `module` declares it, and this file serves its macros.

pub mod module;
mod solve;

use crate::dimension::spell;
use crate::input::{Call, Result};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use ucum_syntax::dimension::{BaseId, Exponents};
use ucum_syntax::number::{Exponent, Magnitude};
use ucum_syntax::table::base::COUNT;

/// An exponent for each fixed base, in twelfths.
pub type Twelfths = [i32; COUNT];

/// What a macro's call needs to know of its system.
#[derive(Clone)]
pub struct System {
    pub module: String,
    pub key: u128,
    /// What each fixed base is inside the system, or `None` if the system leaves it in SI.
    pub images: [Option<Twelfths>; COUNT],
    /// The size of each independent unit, and its power in the unit of each fixed base.
    pub units: Vec<(Magnitude, Twelfths)>,
}

impl System {
    /// One string, which the compiler copies at once.
    pub fn pack(&self) -> TokenStream {
        let mut text = format!("{} {}", self.module, self.key);
        let row = |text: &mut String, row: &Twelfths| {
            row.iter().for_each(|number| *text += &format!(" {number}"))
        };
        for image in &self.images {
            text += if image.is_some() { " 1" } else { " 0" };
            image.iter().for_each(|image| row(&mut text, image));
        }
        for (Magnitude { numerator, denominator, two, five, pi, exact }, shares) in &self.units {
            text += &format!(" {numerator} {denominator} {two} {five} {pi} {}", u8::from(*exact));
            row(&mut text, shares);
        }
        let text = Literal::string(&text);
        quote!(#text)
    }

    pub fn unpack(packed: TokenStream) -> Self {
        type Fields<'a> = std::str::Split<'a, char>;

        fn next<T: std::str::FromStr>(fields: &mut Fields<'_>) -> T {
            fields.next().and_then(|field| field.parse().ok()).expect("`system!` has packed it")
        }

        fn row(fields: &mut Fields<'_>) -> Twelfths {
            std::array::from_fn(|_| next(fields))
        }

        let text = packed.to_string();
        let fields = &mut text.trim_matches('"').split(' ');
        let mut system = Self {
            module: next(fields),
            key: next(fields),
            images: [None; COUNT],
            units: Vec::new(),
        };
        for image in &mut system.images {
            *image = (next::<i32>(fields) == 1).then(|| row(fields));
        }
        while fields.clone().next().is_some() {
            let size = Magnitude::new(
                next(fields),
                next(fields),
                next(fields),
                next(fields),
                next(fields),
            );
            system.units.push((Magnitude { exact: next::<i32>(fields) == 1, ..size }, row(fields)));
        }
        system
    }

    /// The name of its type: the module's, in camel case.
    pub fn type_name(&self) -> String {
        let mut name = String::new();
        for word in self.module.trim_start_matches("r#").split('_') {
            let mut letters = word.chars();
            name.extend(letters.next().into_iter().flat_map(char::to_uppercase));
            name += letters.as_str();
        }
        let is_taken = ucum_syntax::names::DIMENSIONS
            .iter()
            .any(|row| row.0.split('|').any(|known| known == name));
        if is_taken || name == "Self" { name + "System" } else { name }
    }

    /// The path of its type, for `dim!`.
    ///
    /// No macro is told the path by which it was called, and a type has no inference to fall back on. So this reads that path
    /// from the source before the string: `md::dim` also names a module that has the type. Failing that, as inside another
    /// macro, it takes the system's module to be in scope.
    pub fn path(&self, call: &Call) -> TokenStream {
        let place = call.span.unwrap();
        let written = || {
            let source = std::fs::read_to_string(place.local_file()?).ok()?;
            let line =
                source.split_inclusive('\n').take(place.line().checked_sub(1)?).map(str::len).sum();
            let column = source[line..].char_indices().nth(place.column().checked_sub(1)?)?.0;
            let before = source[..line + column]
                .trim_end()
                .strip_suffix(['(', '[', '{'])?
                .trim_end()
                .strip_suffix('!')?;
            let rest = before
                .trim_end_matches(|c: char| c.is_alphanumeric() || matches!(c, '_' | ':' | '#'));
            // A single colon before it is that of a field or a variable.
            let path = &before[rest.len()..];
            let path = path.rsplit_once(":::").map_or(path, |parts| parts.1);
            let path = path
                .split_once(':')
                .filter(|parts| !parts.1.starts_with(':'))
                .map_or(path, |parts| parts.1);
            (!rest.ends_with('$') && (path == "dim" || path.ends_with("::dim")))
                .then(|| path.parse().ok())?
        };
        let module: TokenStream =
            written().or_else(|| self.module.parse().ok()).unwrap_or_default();
        let name = format_ident!("{}", self.type_name());
        quote!(#module::#name)
    }

    pub fn rescales(&self, position: usize) -> bool {
        self.images[position].is_some()
    }

    /// The size of its unit of a dimension, in SI.
    pub fn size<const N: usize>(&self, dimension: &Exponents<N>) -> Magnitude {
        self.units.iter().fold(Magnitude::ONE, |size, (unit, shares)| {
            size.times(&unit.pow(sum(|position| (dimension.fixed(position), shares[position]))))
        })
    }

    /// The part of a dimension that is in the system.
    fn inside<const N: usize>(&self, dimension: &Exponents<N>) -> Exponents {
        let mut inside = Exponents::NONE;
        for kept in 0..COUNT {
            let exponent = sum(|position| {
                (dimension.fixed(position), self.images[position].map_or(0, |image| image[kept]))
            });
            inside.add(&BaseId::built_in(kept), exponent).expect("a fixed base has its place");
        }
        inside
    }

    /// Whether the type of a dimension names the system.
    pub fn holds<const N: usize>(&self, dimension: &Exponents<N>) -> bool {
        self.inside(dimension).bases().next().is_some()
    }

    /// A dimension as a type, where `system` is the system's.
    pub fn dimension<const N: usize>(
        &self,
        call: &Call,
        system: &TokenStream,
        dimension: &Exponents<N>,
        factors: &[(TokenStream, Exponent)],
    ) -> Result<TokenStream> {
        let (krate, mut outside) = (&call.krate, Exponents::<N>::NONE);
        for (base, exponent) in dimension
            .bases()
            .filter(|(base, _)| !base.position().is_some_and(|at| self.rescales(at)))
        {
            outside.add(base, exponent).expect("it has no more bases than the whole");
        }
        let (rest, inside) =
            (spell(call, &outside, factors)?, spell(call, &self.inside(dimension), &[])?);
        Ok(match (self.holds(dimension), outside.bases().next().is_some() || !factors.is_empty()) {
            (false, _) => rest,
            (true, false) => quote!(#krate::In<#system, #inside>),
            (true, true) => quote!(#krate::Product<#rest, #krate::In<#system, #inside>>),
        })
    }
}

/// The sum over the fixed bases of an exponent times so many twelfths.
fn sum(term: impl Fn(usize) -> (Exponent, i32)) -> Exponent {
    let total =
        (0..COUNT).map(term).try_fold(Exponent::default(), |total, (exponent, twelfths)| {
            total.checked_add(exponent.checked_mul(Exponent::new(twelfths, 12)?)?)
        });
    // No type has such an exponent, so spelling the dimension reports it.
    total.unwrap_or(Exponent::whole(999))
}
