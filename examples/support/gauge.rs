//! A battery gauge in integers. It needs neither `std`, an allocator nor floating point.

use ucum_core::{Error, Scaled, scale};

/// A 12-bit converter with a 3.3 V reference, behind a divider of 3 to 1.
pub type VoltageCounts = Scaled<scale!("9900.mV/4096"), u16>;
/// A signed converter that reads 2.5 mA for each count.
pub type CurrentCounts = Scaled<scale!("5.mA/2"), i16>;

pub type Millivolts = Scaled<scale!("mV"), u16>;
pub type Milliwatts = Scaled<scale!("mW"), i32>;
pub type MilliampHours = Scaled<scale!("mA.h"), i32>;
pub type Milliseconds = Scaled<scale!("ms"), u16>;

#[derive(Default)]
pub struct Gauge {
    /// A microamp for a millisecond, so that no sample is rounded.
    drawn: Scaled<scale!("nC"), i64>,
}

impl Gauge {
    /// Takes one sample, and gives the voltage and the power.
    pub fn sample(
        &mut self,
        voltage: VoltageCounts,
        current: CurrentCounts,
        elapsed: Milliseconds,
    ) -> Result<(Millivolts, Milliwatts), Error> {
        let voltage: Millivolts = voltage.round_to()?;
        // `to` builds only because every value fits, so these products cannot overflow.
        let current: Scaled<scale!("uA"), i64> = current.to();
        let power = voltage.to::<Scaled<scale!("mV"), i64>>() * current;
        self.drawn = self.drawn.saturating_add(current * elapsed.to::<Scaled<scale!("ms"), i64>>());
        Ok((voltage, power.round_to()?))
    }

    /// Rounds up, so that the gauge never promises charge that is not there.
    pub fn drawn(&self) -> Result<MilliampHours, Error> {
        self.drawn.ceil_to()
    }
}
