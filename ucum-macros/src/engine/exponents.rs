//! The rows that tie each exponent's `typenum` type to its neighbours and to its number.

use super::{trie, typenum};
use crate::limits::{MAX_EXPONENT, MAX_POWER};
use ucum_syntax::number::gcd;

fn bounded(n: i32) -> String {
    if n.abs() > MAX_EXPONENT { "ExponentOutOfRange".into() } else { typenum(n) }
}

/// `E` moved by `n`. Large steps halve, to stay far from the recursion limit.
fn moved(n: i32) -> String {
    match n {
        0 => "E".into(),
        1..=4 => format!("<{} as TypeExponent>::Next", moved(n - 1)),
        -4..0 => format!("<{} as TypeExponent>::Previous", moved(n + 1)),
        _ => format!("Sum<{}, Sum<{}, E>>", typenum(n / 2), typenum(n - n / 2)),
    }
}

fn lowest_terms(whole: i32, twelfths: i32) -> (i32, i32) {
    let common = gcd(twelfths as u128, 12) as i32;
    ((whole * 12 + twelfths) / common, 12 / common)
}

fn fractions_above(whole: i32) -> String {
    if whole == MAX_EXPONENT {
        return "ExponentOutOfRange".into();
    }
    let mut shown = String::new();
    for twelfths in 1..12 {
        let (above, below) = lowest_terms(whole, twelfths);
        shown += &format!("Fraction<{above}, {below}>,");
    }
    format!("({shown})")
}

pub fn whole(out: &mut String) {
    for n in -MAX_EXPONENT..MAX_EXPONENT + 1 {
        let sign = ["Less", "Equal", "Greater"][(n.signum() + 1) as usize];
        let pick = if trie::EXPONENTS.contains(&n) {
            format!("Br::{}", trie::edge(n))
        } else {
            "Unnamed".into()
        };
        let prepend = if n == 0 { "Rest" } else { "TypeTerm<S, Self, Rest>" };
        // A `Pow` that was written by hand may be in any order.
        let pow = match n {
            0 => "Rest::Terms".into(),
            _ => format!("<Rest::Terms as TypeTerms>::Insert<B::BaseKey, {}>", typenum(n)),
        };
        let (ty, next, previous, negated) =
            (typenum(n), bounded(n + 1), bounded(n - 1), typenum(-n));
        let (magnitude, fractions, plus) = (n.abs(), fractions_above(n), moved(n));
        *out += &format!(
            "whole!({ty} = {n}, {sign}, typenum::U{magnitude}, {next}, {previous}, {negated}, {fractions},
                |E| {plus}, |Br| {pick}, |S, Rest| {prepend}, |B, Rest| {pow});"
        );
        if n > 0 {
            *out += &format!(
                "#[diagnostic::do_not_recommend] impl RootDegree for Int<{n}> {{ type Value = {ty}; }}"
            );
        }
    }
}

pub fn fractions(out: &mut String) {
    for whole in -MAX_EXPONENT..MAX_EXPONENT {
        for twelfths in 1..12 {
            let ((above, below), whole) = (lowest_terms(whole, twelfths), typenum(whole));
            *out += &format!(
                "impl Over{below} for Int<{above}> {{ type Value = Mixed<{whole}, U{twelfths}>; }}"
            );
        }
    }
}

pub fn scale_powers(out: &mut String) {
    for n in 1..MAX_POWER + 1 {
        *out += &format!("power!({} = {n}); power!({} = -{n});", typenum(n), typenum(-n));
    }
}
