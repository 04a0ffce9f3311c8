//! Arithmetic on 128 bits, for which a 32-bit processor has no instructions.

use crate::FOR_FIRMWARE;

#[inline]
pub const fn checked_mul(a: u128, b: u128) -> Option<u128> {
    a.checked_mul(b)
}

pub const fn checked_pow(base: u128, power: u32) -> Option<u128> {
    let (mut result, mut bit): (u128, u32) = (1, u32::BITS - power.leading_zeros());
    while bit > 0 {
        (result, bit) = (some!(checked_mul(result, result)), bit - 1);
        if power >> bit & 1 == 1 {
            result = some!(checked_mul(result, base));
        }
    }
    Some(result)
}

/// The quotient and the remainder. It divides in the processor's own width where it can.
#[cfg_attr(target_os = "none", inline(never))] // Saves 1.9 kB of flash.
pub const fn divide(a: u128, b: u128) -> (u128, u128) {
    if (a | b) >> usize::BITS == 0 {
        ((a as usize / b as usize) as u128, (a as usize % b as usize) as u128)
    } else if FOR_FIRMWARE {
        // Saves 8 kB of flash.
        divide_by_bits(a, b)
    } else {
        (a / b, a % b)
    }
}

const fn divide_by_bits(mut rest: u128, mut divisor: u128) -> (u128, u128) {
    let (mut quotient, mut bits): (u128, u32) = (0, 1);
    while divisor <= rest >> 1 && divisor != 0 {
        (divisor, bits) = (divisor << 1, bits + 1);
    }
    while bits > 0 {
        quotient <<= 1;
        if rest >= divisor {
            (rest, quotient) = (rest - divisor, quotient | 1);
        }
        (divisor, bits) = (divisor >> 1, bits - 1);
    }
    (quotient, rest)
}

/// The greatest common divisor.
pub const fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, divide(a, b).1);
    }
    a
}

#[cfg(test)]
mod tests {
    use super::{checked_pow, divide_by_bits};

    fn samples() -> impl Iterator<Item = u128> {
        let mixed = |shift| 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835_u128 >> shift;
        (0..128).flat_map(move |shift| [1 << shift, u128::MAX >> shift, mixed(shift)])
    }

    #[test]
    fn division_by_bits_agrees_with_the_operators() {
        for (a, b) in samples().chain([0]).flat_map(|a| samples().map(move |b| (a, b))) {
            assert_eq!(divide_by_bits(a, b), (a / b, a % b));
        }
    }

    #[test]
    fn powers_agree_with_the_standard_library() {
        for (base, power) in samples().flat_map(|base| (0..130).map(move |power| (base, power))) {
            assert_eq!(checked_pow(base, power), base.checked_pow(power));
        }
    }
}
