//! Unsigned integers of a few thousand bits, on the stack.
//!
//! An operation whose result does not fit returns `None`.

use core::cmp::Ordering;

/// Holds a number of 1,024 digits times the largest factor that is kept exact.
const LIMBS: usize = 80;

/// Limbs run from least to most significant. Those from `len` on are zero.
#[derive(Clone, Copy)]
pub struct Big {
    len: usize,
    limbs: [u64; LIMBS],
}

pub const fn limbs(value: u128) -> [u64; 2] {
    [value as u64, (value >> 64) as u64]
}

impl Big {
    #[inline]
    pub fn new(value: u64) -> Self {
        let mut big = Self { len: usize::from(value != 0), limbs: [0; LIMBS] };
        big.limbs[0] = value;
        big
    }

    pub fn set(&mut self, value: u128) {
        self.limbs[..self.len].fill(0);
        ([self.limbs[0], self.limbs[1]], self.len) = (limbs(value), 2);
        self.trim();
    }

    pub fn limbs(&self) -> &[u64] {
        &self.limbs[..self.len]
    }

    fn trim(&mut self) {
        while self.len > 0 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
    }

    fn push(&mut self, limb: u64) -> Option<()> {
        if limb != 0 {
            *self.limbs.get_mut(self.len)? = limb;
            self.len += 1;
        }
        Some(())
    }

    pub fn is_zero(&self) -> bool {
        self.len == 0
    }

    pub fn bits(&self) -> i64 {
        match self.len {
            0 => 0,
            len => len as i64 * 64 - i64::from(self.limbs[len - 1].leading_zeros()),
        }
    }

    /// The 128 bits that start at bit `from`.
    fn window(&self, from: usize) -> u128 {
        let limb = |i: usize| u128::from(self.limbs.get(from / 64 + i).copied().unwrap_or(0));
        let low = limb(0) | limb(1) << 64;
        match from % 64 {
            0 => low,
            shift => low >> shift | limb(2) << (128 - shift),
        }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        let (ours, theirs) = (&self.limbs[..self.len], &other.limbs[..other.len]);
        self.len.cmp(&other.len).then_with(|| ours.iter().rev().cmp(theirs.iter().rev()))
    }

    /// Sets `self` to `self * factor + addend`.
    pub fn multiply_add(&mut self, factor: u64, addend: u64) -> Option<()> {
        let mut carry = u128::from(addend);
        for limb in &mut self.limbs[..self.len] {
            carry += u128::from(*limb) * u128::from(factor);
            *limb = carry as u64;
            carry >>= 64;
        }
        self.push(carry as u64)?;
        self.trim();
        Some(())
    }

    /// Multiplies in place, from the top limb down, so that no second number is on the stack.
    pub fn multiply(&mut self, other: &[u64]) -> Option<()> {
        let other = &other[..other.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)];
        if other.len() <= 1 {
            return self.multiply_add(other.first().copied().unwrap_or(0), 0);
        }
        let product = self.limbs.get_mut(..self.len + other.len())?;
        for i in (0..self.len).rev() {
            let (ours, mut carry) = (u128::from(core::mem::take(&mut product[i])), 0u128);
            for (j, limb) in product[i..].iter_mut().enumerate() {
                carry += ours * u128::from(other.get(j).copied().unwrap_or(0)) + u128::from(*limb);
                *limb = carry as u64;
                carry >>= 64;
                if j >= other.len() && carry == 0 {
                    break;
                }
            }
        }
        self.len = product.len();
        self.trim();
        Some(())
    }

    pub fn multiply_by_fives(&mut self, mut count: u64) -> Option<()> {
        while count > 0 && !self.is_zero() {
            let step = count.min(27);
            self.multiply_add(5u64.pow(step as u32), 0)?;
            count -= step;
        }
        Some(())
    }

    pub fn shift_left(&mut self, bits: u64) -> Option<()> {
        if self.is_zero() || bits == 0 {
            return Some(());
        }
        self.multiply_add(1 << (bits % 64), 0)?;
        let whole = usize::try_from(bits / 64).ok().filter(|&whole| whole <= LIMBS - self.len)?;
        if whole > 0 {
            for i in (0..self.len).rev() {
                self.limbs[i + whole] = core::mem::take(&mut self.limbs[i]);
            }
            self.len += whole;
        }
        Some(())
    }

    /// Adds or subtracts `other * times`, and keeps the result's magnitude. It tells whether the
    /// result is negative. `times` is below 2^62.
    pub fn add_multiple(&mut self, other: &Self, times: u64, subtracts: bool) -> Option<bool> {
        self.len = self.len.max(other.len);
        let mut carry = 0u128;
        for (limb, &theirs) in self.limbs[..self.len].iter_mut().zip(&other.limbs) {
            carry += u128::from(theirs) * u128::from(times);
            let (low, wrapped): (u64, bool) = match subtracts {
                true => limb.overflowing_sub(carry as u64),
                false => limb.overflowing_add(carry as u64),
            };
            (*limb, carry) = (low, (carry >> 64) + u128::from(wrapped));
        }
        let (is_negative, mut borrowed) = (subtracts && carry != 0, false);
        if is_negative {
            for limb in &mut self.limbs[..self.len] {
                (*limb, borrowed) =
                    ((!*limb).wrapping_add(u64::from(!borrowed)), borrowed || *limb != 0);
            }
        }
        self.push(carry as u64 - u64::from(borrowed))?;
        self.trim();
        Some(is_negative)
    }

    /// Leaves the remainder in `self` and returns the quotient, which must be below 2^62.
    pub fn divide(&mut self, divisor: &Self) -> u64 {
        // The divisor's top 64 bits, rounded up, give an estimate that is at most 2 short.
        let skipped = (divisor.bits() - 64).max(0) as usize;
        let top = divisor.window(skipped) + u128::from(skipped > 0);
        let mut quotient = super::wide::divide(self.window(skipped), top).0 as u64;
        self.add_multiple(divisor, quotient, true);
        while self.compare(divisor) != Ordering::Less {
            self.add_multiple(divisor, 1, true);
            quotient += 1;
        }
        quotient
    }
}
