//! A seeded generator, so that every run of a property test sees the same cases.

use ucum_syntax::table::{ATOMS, Definition, PREFIXES};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    pub fn between(&mut self, low: i32, high: i32) -> i32 {
        low + (self.next() % (high - low + 1) as u64) as i32
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.next() as usize % items.len()]
    }

    /// Any finite float.
    pub fn float(&mut self) -> f64 {
        std::iter::repeat_with(|| f64::from_bits(self.next())).find(|x| x.is_finite()).unwrap()
    }

    /// A decimal of at most 15 digits, which therefore prints as itself.
    pub fn decimal(&mut self) -> String {
        let digits = self.next() % 10u64.pow(self.between(1, 15) as u32);
        format!("{}{digits}e{}", self.pick(&["", "-"]), self.between(-14, 4))
    }

    /// A linear atom, perhaps with a prefix.
    pub fn symbol(&mut self) -> String {
        let atoms = std::iter::repeat_with(|| self.pick(ATOMS));
        let atom =
            { atoms }.find(|atom| !matches!(atom.definition, Definition::Special(..))).unwrap();
        let prefix = if atom.metric && self.between(0, 1) == 0 {
            self.pick(&PREFIXES[4..17]).code
        } else {
            ""
        };
        format!("{prefix}{}", atom.code)
    }

    /// A linear unit of up to four symbols.
    pub fn unit(&mut self) -> String {
        let mut unit = String::from(*self.pick(&["", "", "", "/", "12."]));
        for i in 0..self.between(1, 4) {
            let operator = if i == 0 { "" } else { self.pick(&[".", "/"]) };
            unit += &format!(
                "{operator}{}{}",
                self.symbol(),
                self.pick(&["", "", "", "2", "-1", "-2", "{x}"])
            );
        }
        unit
    }
}
