//! Readable, distinct names for generated people and items.

const GIVEN: [&str; 61] = [
    "Ada", "Bao", "Cleo", "Dev", "Elif", "Femi", "Gus", "Hana", "Ivo", "Jun", "Kai", "Lena",
    "Mateo", "Nia", "Omar", "Pia", "Quinn", "Ravi", "Sana", "Theo", "Uma", "Vera", "Wen", "Ximena",
    "Yara", "Zeke", "Amir", "Bea", "Caleb", "Dara", "Emil", "Farah", "Gia", "Hugo", "Ines",
    "Jonas", "Keiko", "Luca", "Mira", "Noor", "Otto", "Priya", "Rosa", "Sami", "Tala", "Ugo",
    "Vik", "Willa", "Yusuf", "Zoe", "Anya", "Bram", "Chidi", "Dina", "Enzo", "Freya", "Goran",
    "Hiro", "Isla", "Jamal", "Kofi",
];
const FAMILY: [&str; 23] = [
    "Alder", "Birch", "Cedar", "Dale", "Elm", "Fern", "Glen", "Heath", "Ivy", "Juniper", "Knoll",
    "Lark", "Moss", "North", "Oak", "Pine", "Reed", "Stone", "Thorn", "Vale", "Wren", "Yew",
    "Brook",
];
const QUALITIES: [&str; 23] = [
    "urban", "midnight", "tiny", "slow", "retro", "winter", "solar", "rooftop", "sunday", "wild",
    "indoor", "budget", "vegan", "silent", "river", "pocket", "morning", "family", "paper",
    "street", "island", "lazy", "neon",
];
const PASTIMES: [&str; 19] = [
    "gardens",
    "baking",
    "chess",
    "cycling",
    "jazz",
    "poetry",
    "picnics",
    "pottery",
    "cinema",
    "yoga",
    "comics",
    "camping",
    "karaoke",
    "puzzles",
    "ramen",
    "tango",
    "sketching",
    "markets",
    "radio",
];

pub(super) fn person(index: u64) -> String {
    combine(index, &GIVEN, ' ', &FAMILY)
}

pub(super) fn item(index: u64) -> String {
    combine(index, &QUALITIES, '-', &PASTIMES)
}

/// The lists' lengths are coprime, so every pair comes up once before a number is needed.
fn combine(index: u64, firsts: &[&str], joint: char, seconds: &[&str]) -> String {
    let pick = |words: &[&str]| (index % words.len() as u64) as usize;
    let (first, second) = (firsts[pick(firsts)], seconds[pick(seconds)]);
    match index / (firsts.len() * seconds.len()) as u64 {
        0 => format!("{first}{joint}{second}"),
        round => format!("{first}{joint}{second}{joint}{}", round + 1),
    }
}
