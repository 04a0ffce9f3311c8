//! Reading and converting common codes needs no heap.

#![allow(unsafe_code, reason = "an allocator that counts must implement `GlobalAlloc`")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use ucum_core::{Converter, Unit, convert};

thread_local!(static COUNT: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        COUNT.set(COUNT.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(work: impl FnOnce()) -> usize {
    let before = COUNT.get();
    work();
    COUNT.get() - before
}

#[test]
fn parsing_and_converting_do_not_allocate() {
    assert_eq!(allocations(|| drop(black_box(Box::new(1)))), 1);
    for (from, to) in [
        ("nmol/min/mg{protein}", "kat/kg"),
        ("m[IU]/mL", "[IU]/L"),
        ("[degF]", "Cel"),
        ("[pH]", "/L"),
        ("deg", "rad"),
    ] {
        let work = || {
            Converter::new(&from.parse().unwrap(), &to.parse().unwrap())
                .unwrap()
                .convert(1.5)
                .unwrap();
            convert(1.5, from, to).unwrap();
        };
        assert_eq!(allocations(work), 0, "{from}");
    }
}

#[test]
#[ignore = "needs UCUM_DATA"]
fn no_common_code_allocates() {
    let table =
        std::fs::read_to_string(std::env::var("UCUM_DATA").unwrap() + "/common-units.tsv").unwrap();
    let codes = table
        .lines()
        .skip(1)
        .filter_map(|line| line.split('\t').next())
        .filter(|code| *code != "Torr");
    assert_eq!(
        codes
            .map(|code| allocations(|| drop(black_box(code.parse::<Unit>().unwrap()))))
            .collect::<Vec<_>>(),
        [0; 845]
    );
}
