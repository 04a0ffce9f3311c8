//! The rows that tie each exponent's `typenum` type to its neighbours and to its number.

use super::{trie, typenum};
use crate::face::MAX_EXPONENT;
use crate::scale::MAX_POWER;
use ucum_syntax::number::gcd;

fn bounded(n: i32) -> String {
    if n.abs() > MAX_EXPONENT { "ExponentOutOfRange".into() } else { typenum(n) }
}

/// `E` moved by `n`. Large steps halve, to stay far from the recursion limit.
fn moved(n: i32) -> String {
    let step = if n > 0 { "Next" } else { "Previous" };
    match n.abs() {
        ..=4 => (0..n.abs()).fold("E".into(), |inner, _| format!("<{inner} as Exponent>::{step}")),
        _ => format!("Sum<{}, Sum<{}, E>>", typenum(n / 2), typenum(n - n / 2)),
    }
}

fn fraction(whole: i32, twelfths: i32) -> String {
    let total = whole * 12 + twelfths;
    let common = gcd(total.unsigned_abs().into(), 12) as i32;
    format!("Fraction<{}, {}>", total / common, 12 / common)
}

pub fn whole() -> String {
    let row = |n: i32| {
        let sign = ["Less", "Equal", "Greater"][(n.signum() + 1) as usize];
        let pick = if trie::EXPONENTS.contains(&n) {
            format!("Br::{}", trie::edge(n))
        } else {
            "Unnamed".into()
        };
        let prepend = if n == 0 { "Rest" } else { "Term<S, Self, Rest>" };
        let fractions = match n {
            MAX_EXPONENT => "ExponentOutOfRange".into(),
            _ => format!(
                "({})",
                (1..12).map(|twelfths| fraction(n, twelfths) + ",").collect::<String>()
            ),
        };
        let (ty, next, previous, negated) =
            (typenum(n), bounded(n + 1), bounded(n - 1), typenum(-n));
        format!(
            "whole!({ty} = {n}, {sign}, typenum::U{}, {next}, {previous}, {negated}, {fractions},
                |E| {}, |Br| {pick}, |S, Rest| {prepend});",
            n.abs(),
            moved(n),
        )
    };
    let degrees = (1..=MAX_EXPONENT).map(|n| format!("#[diagnostic::do_not_recommend] impl RootDegree for Int<{n}> {{ type Exponent = {}; }}", typenum(n)));
    (-MAX_EXPONENT..=MAX_EXPONENT).map(row).chain(degrees).collect()
}

pub fn fractions() -> String {
    let row = |whole: i32, twelfths: i32| {
        let (face, whole) = (fraction(whole, twelfths), typenum(whole));
        format!(
            "impl InTwelfths for {face} {{ type Exponent = Mixed<{whole}, typenum::U{twelfths}>; }}"
        )
    };
    (-MAX_EXPONENT..MAX_EXPONENT)
        .flat_map(|whole| (1..12).map(move |twelfths| row(whole, twelfths)))
        .collect()
}

pub fn scale_powers() -> String {
    (-MAX_POWER..=MAX_POWER)
        .filter(|&n| n != 0)
        .map(|n| format!("power!({} = {n});", typenum(n)))
        .collect()
}
