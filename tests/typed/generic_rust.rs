//! Under `#[generic]`, whatever is not a quantity means what it does without it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::time::Duration;
use ucum_core::prelude::*;

/// Runs one body with the attribute and without it, and compares what they give.
macro_rules! same {
    ($($name:ident($x:ident, $log:ident) $body:block)*) => {$(
        #[test]
        fn $name() {
            fn plain<D: Dimension>($x: &[Quantity<D>], $log: &Log<D>) -> Result<String, Box<dyn std::error::Error>> $body
            #[generic]
            fn marked<D: Dimension>($x: &[Quantity<D>], $log: &Log<D>) -> Result<String, Box<dyn std::error::Error>> $body
            let [ours, theirs] = [marked, plain].map(|function| {
                let log = Log(RefCell::default(), unit!(2 "m"));
                (function(&unit!([1, 2, 4] "m"), &log).map_err(|error| error.to_string()), log.0.into_inner())
            });
            assert_eq!(ours, theirs);
            assert!(ours.0 != Ok(String::new()));
        }
    )*};
}

struct Log<D>(RefCell<Vec<String>>, Quantity<D>);

struct Guard<'a, D>(&'a Log<D>, &'static str);

impl<D> Log<D> {
    fn note<T>(&self, text: &str, value: T) -> T {
        self.0.borrow_mut().push(text.into());
        value
    }

    fn guard(&self, name: &'static str) -> Guard<'_, D> {
        Guard(self, name)
    }
}

impl<D> Guard<'_, D> {
    fn get(&self) -> Quantity<D> {
        self.0.note(self.1, self.0.1)
    }
}

impl<D> Drop for Guard<'_, D> {
    fn drop(&mut self) {
        self.0.note(&format!("drop {}", self.1), ());
    }
}

/// Only `f64 * Tally` exists, and it has methods with the names of a quantity's.
#[derive(Debug)]
struct Tally(Vec<f64>);

impl std::ops::Mul<Tally> for f64 {
    type Output = Tally;
    fn mul(self, mut tally: Tally) -> Tally {
        tally.0.push(self);
        tally
    }
}

impl Tally {
    fn max(&mut self, more: impl Into<f64>) {
        self.0.push(more.into());
    }

    fn simplify(&self) -> usize {
        self.0.len()
    }

    fn value(self) -> Vec<f64> {
        self.0
    }
}

fn grow(list: &mut Vec<usize>) -> usize {
    list.push(list.len());
    list.len()
}

same! {
    integers_keep_their_types(x, _log) {
        let (mut count, small) = (0, 200 + x.len() as u8);
        let sizes = [x.len(), 2 * x.len()];
        for (index, _) in x.iter().enumerate() {
            count += index * sizes[index % 2] - index / x.len();
        }
        let doubled: usize = sizes.iter().map(|size| size * 2 + count).sum();
        Ok(format!("{count} {doubled} {} {}", small.wrapping_add(100), (x.len() << 2 | 1) > count))
    }

    floats_keep_their_bits(x, _log) {
        let narrow = x[1].si_value() as f32 + x[0].cast::<f32>().si_value();
        let mut rate = 0.1;
        rate *= x[0].cast::<f32>().si_value() * (0.1 + 0.2) * 16_777_217.000_000_1;
        Ok(format!("{:?}", (narrow * 0.1, rate, 1e-50 * x[0].cast::<f32>(), x[2].si_value().powf(0.5).max(-1.0))))
    }

    strings_and_durations_keep_their_operators(x, _log) {
        let mut text = x[0].to_string() + &x[1].to_string();
        text += &format!("{:>8.1}", 2.0 * x[2]);
        text += x[0].to_string().as_str();
        let wait = 2 * Duration::from_secs(x.len() as u64) + Duration::from_millis(5);
        Ok(format!("{text} {wait:?} {}", *text == *x[0].to_string() || text > x[1].to_string()))
    }

    iterators_infer_as_before(x, _log) {
        let total: Quantity<D> = x.iter().map(|x| 0.5 * x).sum();
        let squares: Vec<_> = x.iter().map(|&x| x * x).collect();
        let names: BTreeMap<usize, String> = x.iter().map(|x| x.to_string()).enumerate().collect();
        let folded = x.iter().fold(Quantity::ZERO, |sum, &x| sum + x * x);
        let boxed: Option<Box<dyn std::fmt::Debug>> = x.first().map(|&x| Box::new(x + x) as _);
        let bare: f64 = x.iter().map(|x| x.si_value() * 2.0).product();
        Ok(format!("{total} {squares:?} {names:?} {folded} {boxed:?} {bare}"))
    }

    closures_infer_their_arguments_later(x, _log) {
        let shift = |count| count + x.len();
        let pair = |a, b| (a, b, x[0] * 2.0);
        let boxed: Box<dyn Fn(&str) -> usize> = Box::new(|text| text.len() * x.len());
        Ok(format!("{} {:?} {}", shift(4usize), pair("a", 1.5), boxed("four")))
    }

    questions_and_matches_leave_early(x, log) {
        let sum = x[0] + x[1].to_string().parse::<Quantity<D>>()?;
        let Some(&last) = x.last() else { return Ok("none".into()) };
        match (sum > last, x.len() * 2) {
            (false, size) if size > x.len() && last - sum < 2.0 * last => log.note("first", ()),
            _ => log.note("second", ()),
        }
        let failed = x.len() + log.note("parse", "x").parse::<usize>()?;
        Ok(log.note("unreached", failed.to_string()))
    }

    operands_run_once_and_in_order(x, log) {
        let mut all = x.to_vec();
        let sum = log.note("a", x[0]) + log.note("b", x[1]) * 2.0 - 0.5 * log.note("c", x[2]);
        all[log.note("place", 0)] += log.note("value", x[1]) * 2.0;
        all[log.note("scaled", 1)] *= 3.0;
        let mut counts = [0, 0];
        counts[log.note("index", 1)] += log.note("count", x.len());
        let is_less = log.note("left", x[0]) < log.note("right", x[1]) || log.note("skipped", x[0]) > x[1];
        (all[log.note("to", 2)], counts[0]) = (log.note("from", x[0]) + x[0], 7);
        Ok(format!("{sum} {all:?} {counts:?} {is_less}"))
    }

    temporaries_live_to_the_end_of_the_statement(x, log) {
        let sum = log.note("end", log.guard("a").get() * 2.0 + log.guard("b").get() + x[0]);
        let kept = &(log.guard("c").get() + x[0]);
        let size = log.note("text", x[0].to_string().as_str()).len();
        if log.guard("d").get() > log.guard("e").get() / 2.0 {
            log.note("inside", ());
        }
        Ok(format!("{sum} {kept} {size}"))
    }

    borrows_are_still_reborrowed(x, _log) {
        let mut owner = vec![x.len()];
        let list = &mut owner;
        grow(list);
        let mut total = grow(list) + grow(list);
        total += grow(list) * total;
        Ok(format!("{total} {owner:?}"))
    }

    other_types_keep_their_methods(x, _log) {
        let mut tally = Tally(vec![x[0].si_value()]);
        tally.max(0.5);
        let size = tally.simplify() + tally.simplify();
        Ok(format!("{size} {:?}", (2.0 * tally).value()))
    }

    assertions_print_their_own_source(x, log) {
        let failure = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| assert!(x[0] * 2.0 > x[2]))).unwrap_err();
        let message = failure.downcast_ref::<&str>().map(|text| text.to_string()).or(failure.downcast_ref::<String>().cloned());
        assert_ne!(log.note("one", x.len()), log.note("other", 2), "{}", log.note("never", x[0] + x[1]));
        Ok(format!("{} {} {:?}", message.unwrap().replace(' ', ""), stringify!(x[0] * 2.0), vec![x[0] * 2.0; x.len() - 1]))
    }
}
