use ucum_core::prelude::*;

const ROUNDED: Scaled<scale!("s/32768"), u16> = unit!(1u32 "ms").const_to(Round::Exact);
type Sum = Scaled<scale!("s" / 2 + 1), u16>;

fn main() {}
