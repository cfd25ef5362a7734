#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    ripplescope_fuzz::check("user\titem\ttime\na\tx\t", bytes, None);
    ripplescope_fuzz::check_moment(&String::from_utf8_lossy(bytes));
});
