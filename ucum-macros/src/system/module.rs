//! Expands `system!` to a vocabulary's module, with the system's type and the names of its dimensions.

use super::solve::{Basis, FILLERS, alone};
use super::{System, Twelfths};
use crate::base::key_type;
use crate::code::OwnedTerms;
use crate::dimension::magnitude_tokens;
use crate::everyday::declarations::flattened;
use crate::everyday::vocabulary::{Module, Words};
use crate::input::{Call, Options, Result};
use crate::named::NAMED;
use crate::tokens::{is_comma, is_sign};
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::Error;
use ucum_syntax::dimension::Exponents;
use ucum_syntax::grammar::resolve;
use ucum_syntax::lenient::is_word;
use ucum_syntax::names::DIMENSIONS;
use ucum_syntax::number::{Approximation, Magnitude};
use ucum_syntax::suspect::warnings;
use ucum_syntax::table::base::{self, COUNT};
use ucum_syntax::table::{AtomId, Case};
use ucum_syntax::unit::Part;

/// A prefix, a symbol or a word, and its power.
type NamedPower = (String, String, i32);

/// A base of the system, a constant that it takes for 1, or one of SI's units that fills in.
struct SystemUnit {
    text: String,
    is_one: bool,
    dimension: [i32; COUNT],
    size: Magnitude,
    /// Its UCUM code, unless that needs a number.
    code: Option<Vec<NamedPower>>,
}

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let module = Module::parse(input, "pub mod md { bases \"nm\", \"ps\", \"u\"; }")?;
    let (mut strings, mut others): (Vec<(bool, Vec<TokenTree>)>, _) =
        (Vec::new(), TokenStream::new());
    for line in flattened(module.lines.clone()).split(|token| is_sign(token, ';')) {
        match line {
            [TokenTree::Ident(word), list @ ..] if word == "bases" || word == "one" => strings
                .extend(
                    list.split(is_comma)
                        .filter(|one| !one.is_empty())
                        .map(|one| (word == "one", one.to_vec())),
                ),
            _ => others.extend(quote!(#(#line)*;)),
        }
    }
    let mut words = Words::of(others);
    if strings.is_empty() {
        words.errors.push(Error::new(
            module.name.span(),
            "a system needs its units, as in `bases \"nm\", \"ps\", \"u\";`",
        ));
    }
    let (krate, packed) = (&module.krate, words.packed());
    let call = |string: &[TokenTree]| {
        Call::of(quote!(@[#krate] @{#packed} #(#string)*).into_iter().collect(), Options::default())
    };

    // A unit that is wrong is left out, so that the module exists and its error is the only one.
    let (mut units, mut basis): (Vec<SystemUnit>, _) = (Vec::new(), Basis::default());
    for (is_one, string) in &strings {
        let added = call(string).and_then(|call| {
            if *is_one {
                check_brackets(&call, &words)?;
            }
            let unit = read(&call, *is_one)?;
            basis
                .add(&unit.dimension)
                .map_err(|places| call.error(dependence(&unit, &places, &units)))?;
            Ok(unit)
        });
        added.map_or_else(|error| words.errors.push(error), |unit| units.push(unit));
    }
    units.extend(basis.complete(&FILLERS).into_iter().map(in_si));
    let system = solve(&module, &units, &basis).ok_or_else(|| {
        Error::new(module.name.span(), "with these units some dimension would need an exponent that is no multiple of a twelfth")
    })?;
    let items = items(
        &module,
        &call(&[proc_macro2::Literal::string("").into()])?,
        &system,
        &units,
        &words,
    )?;
    Ok(module.write(&words, Some(system.pack()), items))
}

/// Refuses a constant's symbol without UCUM's brackets. In `one "G"` that would be the gauss, and in `one "h"` the hour.
fn check_brackets(call: &Call, words: &Words) -> Result<()> {
    for word in call.text.split(|c: char| !c.is_alphabetic() && !"[]_".contains(c)) {
        let constant = AtomId::find(format!("[{word}]").as_bytes(), Case::Sensitive)
            .filter(|atom| atom.atom().class == "const" && !words.has(word));
        if let Some(constant) = constant {
            let name = constant.atom().name();
            return Err(call.error(format!(
                "UCUM writes a constant in brackets: for the {name}, write `[{word}]`; if `{word}` is a unit, spell out its name"
            )));
        }
    }
    Ok(())
}

fn read(call: &Call, is_one: bool) -> Result<SystemUnit> {
    let (unit, text) = (call.resolve()?, &call.text);
    if let Some(extra) = call.head.first() {
        let message = "expected only a unit in quotes; give a multiple a name first, as in `\"sigma\" = 3.405 \"Å\"; bases \"sigma\";`";
        return Err(Error::new(extra.span(), message));
    } else if unit.meaning.mapping.special.is_some()
        || unit.decibels.is_some()
        || unit.origin_mark().is_some()
    {
        return Err(
            call.error(format!("`{text}` is not a linear unit, so a system cannot rest on it"))
        );
    }
    let is_inside = |whole: &&[i32; COUNT]| {
        whole[base::ANGLE] == 0 && whole[base::MONEY] == 0 && unit.factors.is_empty()
    };
    let dimension = *unit.meaning.dimension.as_whole().filter(is_inside).ok_or_else(|| {
        call.error(format!("`{text}` has a root, an angle, a kind or a base that is not SI's, and those stay outside a system"))
    })?;
    let mut code: Option<Vec<NamedPower>> = Some(Vec::new());
    for (term, power) in unit.terms.exponents() {
        match (term.part, power.to_integer(), &mut code) {
            (Part::Symbol(symbol), Some(power), Some(code))
                if symbol.atom.code().starts_with(|c: char| !c.is_ascii_digit()) =>
            {
                let prefix = symbol.prefix.map_or("", |prefix| prefix.prefix().code);
                code.push((prefix.into(), symbol.atom.code().into(), power))
            }
            (Part::Symbol(_) | Part::Number | Part::Base, ..) => code = None,
            _ => {}
        }
    }
    Ok(SystemUnit {
        text: text.clone(),
        is_one,
        dimension,
        size: unit.meaning.mapping.factor,
        code,
    })
}

fn in_si(position: usize) -> SystemUnit {
    let (prefix, stem) = base::UNITS[position].split_at(usize::from(position == base::MASS));
    let code = Some(vec![(prefix.into(), stem.into(), 1)]);
    SystemUnit {
        text: base::UNITS[position].into(),
        is_one: false,
        dimension: alone(position),
        size: Magnitude::ONE,
        code,
    }
}

fn dependence(unit: &SystemUnit, places: &[usize], earlier: &[SystemUnit]) -> String {
    let names: Vec<String> =
        places.iter().map(|&place| format!("`{}`", earlier[place].text)).collect();
    let others = match &names[..] {
        [] => return format!("`{}` has no dimension, so a system cannot rest on it", unit.text),
        [one] => one.clone(),
        [first @ .., last] => format!("{} and {last}", first.join(", ")),
    };
    format!(
        "`{}` depends on {others}, which already give its dimension a unit; leave one of them out",
        unit.text
    )
}

fn solve(module: &Module, units: &[SystemUnit], basis: &Basis) -> Option<System> {
    let mut system = System {
        module: module.name.to_string(),
        key: module.key,
        images: [None; COUNT],
        units: Vec::new(),
    };
    let mut powers: [Twelfths; COUNT] = [[0; COUNT]; COUNT];
    for (position, row) in powers.iter_mut().enumerate() {
        *row = basis.powers_in(position)?;
    }
    system.units = units
        .iter()
        .enumerate()
        .map(|(place, unit)| (unit.size, powers.map(|row| row[place])))
        .collect();

    // Each constant that is 1 takes one fixed base away. Those that the user has given a unit are kept first.
    let ones: Vec<&SystemUnit> = units.iter().filter(|unit| unit.is_one).collect();
    let mut reduced = Basis::default();
    ones.iter().try_for_each(|one| reduced.add(&one.dimension)).ok()?;
    let named = units.iter().filter_map(|unit| {
        (0..COUNT).find(|&position| !unit.is_one && unit.dimension == alone(position))
    });
    let kept = reduced.complete(&named.chain(0..COUNT).collect::<Vec<usize>>());
    for position in 0..COUNT {
        let is_rescaled =
            !system.size(&<Exponents>::whole(alone(position))).is_close_to(&Magnitude::ONE);
        if is_rescaled || ones.iter().any(|one| one.dimension[position] != 0) {
            let (powers, image) =
                (reduced.powers_in(position)?, system.images[position].insert([0; COUNT]));
            kept.iter().zip(&powers[ones.len()..]).for_each(|(&base, &power)| image[base] = power);
        }
    }
    Some(system)
}

/// Whether a power of a unit may be a suspect code beside other symbols, as `mK` is in `W/mK`, and `nm` in `mg/nm3`.
fn may_be_suspect(code: &[NamedPower], power: i32) -> bool {
    let is_suspect = |unit: String| {
        resolve(&unit).is_ok() && warnings(OwnedTerms::read(&unit).terms()).next().is_some()
    };
    code.iter().any(|(prefix, stem, own)| {
        let places: [&str; 3] =
            if own * power > 0 { ["@", "@/uL", "@/s"] } else { ["W/@", "mg/@", "g/(@.s)"] };
        let symbol = format!("{prefix}{stem}{}", (own * power).abs());
        places.iter().any(|place| is_suspect(place.replace('@', &symbol)))
    })
}

/// A unit as the library's constant data.
fn unit_tokens(krate: &TokenStream, unit: &SystemUnit, shares: &Twelfths) -> TokenStream {
    let list = |names: &[NamedPower]| {
        let names = names.iter().map(|(prefix, stem, power)| quote!((#prefix, #stem, #power)));
        quote!(&[#(#names),*])
    };
    let is_plain_word = is_word(&unit.text) && !unit.text.contains(|c: char| c.is_ascii_digit());
    let shown = match &unit.code {
        _ if unit.is_one => list(&[]),
        Some(code)
            if !is_plain_word
                || matches!(&code[..], [(prefix, stem, 1)] if format!("{prefix}{stem}") == unit.text) =>
        {
            list(code)
        }
        _ if is_plain_word => list(&[(String::new(), unit.text.clone(), 1)]),
        // In quotes it takes an exponent as one word does.
        _ => list(&[(String::new(), format!("\"{}\"", unit.text), 1)]),
    };
    let code = unit.code.as_deref().map(list).map_or(quote!(None), |code| quote!(Some(#code)));
    let suspect = (-4..=4).map(|power| {
        power != 0 && unit.code.as_deref().is_some_and(|code| may_be_suspect(code, power))
    });
    let roots = unit.size.finest_roots().map(|Approximation { significand, two }| quote!(#krate::__private::Approximation { significand: #significand, two: #two }));
    let (dimension, size) = (unit.dimension, magnitude_tokens(krate, unit.size));
    quote! {
        #krate::__private::SystemUnit {
            shown: #shown, code: ::core::option::Option::#code, may_be_suspect: [#(#suspect),*], dimension: [#(#dimension),*], size: #size, roots: [#(#roots),*], shares: [#(#shares),*],
        }
    }
}

/// What a system's module has beyond a vocabulary's.
fn items(
    module: &Module,
    call: &Call,
    system: &System,
    units: &[SystemUnit],
    words: &Words,
) -> Result<TokenStream> {
    let (krate, key, name) = (&module.krate, module.key, format_ident!("{}", system.type_name()));
    let spell = |exponents: &[i32; COUNT]| {
        system.dimension(call, &quote!(#name), &<Exponents>::whole(*exponents), &[])
    };
    let (mut images, mut aliases) = (TokenStream::new(), TokenStream::new());
    for (position, ((first, exponents), (names, _))) in NAMED.iter().zip(DIMENSIONS).enumerate() {
        if position < COUNT {
            let (base, image) = (format_ident!("{first}"), spell(exponents)?);
            images.extend(quote!(type #base = #image;));
        }
        // A name whose exponents no type of this system can have is left out.
        for (alias, ty) in
            spell(exponents).iter().flat_map(|ty| names.split('|').map(move |alias| (alias, ty)))
        {
            let (doc, alias) = (format!("`{alias}` in this system."), format_ident!("{alias}"));
            aliases.extend(quote!(#[doc = #doc] pub type #alias = #ty;));
        }
    }
    let data =
        units.iter().zip(&system.units).map(|(unit, (_, shares))| unit_tokens(krate, unit, shares));
    let (key_type, words) = (key_type(krate, key), words.constant(krate));
    let constant = module.forward(
        "constant",
        "A constant formula, converted to this system and rounded once.",
        "system_constant",
        &quote!(@{#key}),
    );
    Ok(quote! {
        /// The type of this unit system.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct #name {}

        impl #krate::UnitSystem for #name {
            type Key = #key_type;
            const UNITS: &'static #krate::__private::SystemUnits = &#krate::__private::SystemUnits::new(#key, &[#(#data),*], #words);
            #images
        }

        impl #krate::__private::Names<#name> for #krate::__private::SystemKey<#key> {}

        #[doc(hidden)]
        pub mod dim { pub use super::#name; }

        #aliases
        /// `Osmolarity` in this system.
        pub type Osmolarity = #krate::InSystem<#name, #krate::Osmolarity>;
        /// `Osmolality` in this system.
        pub type Osmolality = #krate::InSystem<#name, #krate::Osmolality>;
        #constant

        /// A quantity of this system in SI. Unlike the method, it also takes what this system holds as a plain ratio.
        #[inline]
        pub fn to_si<E, W, D, V>(quantity: #krate::Quantity<D, V>) -> #krate::Quantity<E, W>
        where
            D: #krate::bounds::ConvertsIn<#name, E>,
            V: #krate::bounds::Rescale<W>,
        {
            #krate::__private::convert_in::<#name, D, E, V, W>(quantity)
        }

        /// A quantity in this system. Unlike the method, it needs no target type to tell the dimension.
        #[inline]
        pub fn to_system<W, D, V>(quantity: #krate::Quantity<D, V>) -> #krate::Quantity<#krate::InSystem<#name, D>, W>
        where
            D: #krate::bounds::ConvertsIn<#name, #krate::InSystem<#name, D>>,
            V: #krate::bounds::Rescale<W>,
        {
            #krate::__private::convert_in::<#name, D, _, V, W>(quantity)
        }
    })
}
