//! What can be said of a worker that died.

use protocol::worker::PANIC;

use crate::browser::window;

/// In a failure's message, what follows this is for a bug report.
pub const DETAILS: char = '\u{1e}';

/// The message for a worker that threw `error` while it ran `job`.
pub fn death(job: &str, error: &str) -> String {
    let browser = window().navigator().user_agent().unwrap_or_default();
    let version = env!("CARGO_PKG_VERSION");
    format!("{}{DETAILS}Ripplescope {version}\nJob: {job}\n{error}\n{browser}", cause(error))
}

fn cause(error: &str) -> &'static str {
    let lower = error.to_lowercase();
    if error.contains(PANIC) {
        "The computation stopped unexpectedly, at a fault in Ripplescope itself. Your data is untouched. \
         Other settings may avoid it, and the details would help to mend it."
    // WebAssembly that is refused memory traps with no word of why.
    } else if ["unreachable", "memory", "allocation"].iter().any(|sign| lower.contains(sign)) {
        "The computation stopped unexpectedly, most likely for lack of memory. Try again, or use the \
         ripplescope command, which takes larger jobs."
    } else {
        "The computation stopped unexpectedly, and the cause is not known. Your data is untouched."
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn memory_is_blamed_only_where_it_fits() {
        assert!(!cause(&format!("Error: {PANIC} entered unreachable code")).contains("memory"));
        assert!(cause("RuntimeError: unreachable").contains("memory"));
        assert!(cause("DataCloneError").contains("not known"));
    }
}
