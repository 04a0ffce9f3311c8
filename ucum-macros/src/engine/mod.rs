//! Writes the tables of `ucum-core`'s type engine from short lists.
//!
//! Most tables are calls to a `macro_rules!` that stands beside the trait it implements, so that
//! the logic stays in `ucum-core` and only the rows come from here. Every user builds this
//! code, and plain loops build faster than chains of iterators.

mod exponents;
mod names;
mod trie;

use crate::limits::{CONSTANT_DIGITS, CONSTANT_PRIMES, FLAT, PRIME_DIGITS};

pub fn table(name: &str) -> String {
    let write = match name {
        "exponents" => exponents::whole,
        "fractions" => exponents::fractions,
        "powers" => exponents::scale_powers,
        "names" => names::dimensions,
        "registry" => names::registry,
        "first_names" => names::first_names,
        "customary" => names::customary,
        "levels" => names::levels,
        "trie" => trie::nodes,
        "lists" => lists,
        _ => return format!("compile_error!(\"no table is called {name}\");"),
    };
    let mut out = String::new();
    write(&mut out);
    out
}

/// Aliases that spell a nested list flat, so that clippy does not call a user's type too complex.
fn lists(out: &mut String) {
    let (mut parameters, mut opened, mut closed) = (String::new(), String::new(), String::new());
    *out += "pub type Scale1<D, B, const N: i32> = crate::ScaleOf<D, crate::engine::Factor<B, N>>;";
    let (mut constants, mut primes) = (String::new(), String::new());
    for n in 1..FLAT + 1 {
        parameters += &format!("B{n}, const N{n}: i32,");
        opened += &format!("crate::Pow<B{n}, N{n},");
        closed += ">";
        *out += &format!("pub type Pows{n}<{parameters}> = {opened}{closed};");
        primes += &format!("crate::engine::Factor<{},", prime(n, PRIME_DIGITS, &mut constants));
        let factor = format!(
            "WithPower<WithPower<{primes}{closed}, crate::engine::Ten, TENS>, crate::engine::Pi, PI>"
        );
        *out += &format!(
            "pub type Primes{n}<S, const TENS: i32, const PI: i32, {constants}> = <S as Refactored>::With<{factor}>;"
        );
    }
    let mut constants = String::from("const TENS: i32, const TWOS: i32,");
    let mut factor = String::from(
        "WithPower<WithPower<<S as Refactored>::Factor, crate::engine::Ten, TENS>, crate::engine::Prime<2>, TWOS>",
    );
    for n in 0..CONSTANT_PRIMES {
        factor =
            format!("WithPower<{factor}, {}>", prime(n, CONSTANT_DIGITS as usize, &mut constants));
    }
    *out += &format!("pub type TimesConstant<S, {constants}> = <S as Refactored>::With<{factor}>;");
}

/// Declares the digits and the power of an alias's `n`th prime, and gives the two as arguments.
fn prime(n: usize, digits: usize, parameters: &mut String) -> String {
    let mut arguments = String::new();
    for digit in 0..digits {
        *parameters += &format!("const D{n}X{digit}: u8,");
        arguments += &format!("D{n}X{digit},");
    }
    *parameters += &format!("const N{n}: i32,");
    format!("crate::engine::Prime<{arguments}>, N{n}")
}

/// The `typenum` type of an integer.
fn typenum(n: i32) -> String {
    match n {
        0 => "typenum::Z0".into(),
        1.. => format!("typenum::P{n}"),
        _ => format!("typenum::N{}", -n),
    }
}
