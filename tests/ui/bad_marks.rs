ucum_core::kind!(Carbon, "t{C}");
ucum_core::kind!(Water, "kg");
ucum_core::origin!(SeaLevel, "m{MSL}");

fn main() {}
