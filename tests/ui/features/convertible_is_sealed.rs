use std::time::Duration;
use ucum_core::{Convertible, Time, base_dimension};

base_dimension!(Euro, "EUR");

impl Convertible<Euro> for Duration {
    type Role = <Duration as Convertible<Time>>::Role;
    type Saturated<T> = T;

    fn saturated<T>(count: Option<T>) -> T {
        count.unwrap()
    }
}

fn main() {}
