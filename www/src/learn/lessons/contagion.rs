//! How things spread.

use super::{ANSWER, PICKING, PICTURE, exhibit};
use crate::learn::Reading::{Adopted, Reach};
use crate::learn::lesson::Ask::{Guess, Task as Do};
use crate::learn::lesson::{Lesson, Step, Task};

const STUDY: &str = ".closer .chart, .closer .finding";
const COURSE: &str = ".headline, .side .chart";

pub static REPLAY: Lesson = Lesson {
    id: "replay",
    title: "One thing spreads",
    about: "Adopters, the adoption curve and exposure.",
    minutes: 9,
    screen: "view=replay&example=town&replay.item=budget-cycling",
    takes_own_data: false,
    steps: &[
        Step {
            setting: "Each dot is one of a made-up town's 160 people, and each line a friendship. Someone takes up cycling.",
            question: "Of those who take it up, how many have a friend who did so first?",
            ask: Guess(&["Few", "About half", "Nearly all"], 2),
            because: "It moves from friend to friend, so it fills one part of the town and misses the rest. Each arrow is a guess at who passed it on.",
            before: Some(exhibit("At the start", "replay.at=0", PICTURE)),
            after: exhibit("At the end", "", ".headline, .detail, .network"),
        },
        Step {
            setting: "The adoption curve counts the adopters so far.",
            question: "Move Time to the moment when about half of all the adopters have adopted.",
            ask: Do(Task {
                is_done: |attempt| attempt.readings.has(Adopted, 0.42..0.58),
                hint: "Read the curve's final height, and stop where it is half as high.",
                solution: "replay.at=1746446761",
            }),
            because: "That is about 23 of the 45. The curve flattens in the end, although most of the town never adopts.",
            before: None,
            after: exhibit(
                "The town, and its adoption curve",
                "replay.at=0",
                ".network, .side .chart",
            ),
        },
        Step {
            setting: "In the town, the more friends have adopted, the likelier someone is to follow. Now take a world where nobody sways anybody, and friends only like the same things.",
            question: "Does the chance still rise with friends who adopted?",
            ask: Guess(&["It still rises", "It is flat"], 0),
            because: "Your friends' choices reveal your tastes. A rising curve shows that adoption clusters, and not why it does.",
            before: Some(exhibit("With influence", "replay.study=friends", STUDY)),
            after: exhibit(
                "With none",
                "example=tastes&replay.item=lazy-comics&replay.study=friends",
                STUDY,
            ),
        },
    ],
    recap: &[
        "A cascade is everyone who adopted one item, each joined to a likely source.",
        "The adoption curve counts them over time. Exposure counts the friends who came first.",
        "Adoption rises with exposure even where there is no influence.",
    ],
    to_try: &[
        "Choose another item, and play it. Where does it start, and where does it stop?",
        "Under Look closer, fit the Bass model. Does the curve take off?",
    ],
};

pub static THRESHOLDS: Lesson = Lesson {
    id: "thresholds",
    title: "When one friend is not enough",
    about: "Thresholds, the clusters that stop a cascade, and tipping points.",
    minutes: 10,
    screen: r#"view=spread&example=drawn&spread.model=threshold&spread.need={"Share":0.5}&spread.mode=Visitor&spread.own=[0,1]"#,
    takes_own_data: false,
    steps: &[
        Step {
            setting: "Eight people will switch to a new app once half of their friends have. A and B start.",
            question: "How many have switched in the end?",
            ask: Guess(&["2", "4", "All 8"], 1),
            because: "C and D follow. But only one of E's four friends has switched, and the close group behind E holds together.",
            before: Some(exhibit("At the start", "spread.step=0", PICTURE)),
            after: exhibit("At the end", "", ANSWER),
        },
        Step {
            setting: "Now the app is better, and a quarter of one's friends will do.",
            question: "How many switch?",
            ask: Guess(&["Still 4", "5", "All 8"], 2),
            because: "One friend in four now tips E, and E tips the rest. A small change in the threshold can change everything.",
            before: Some(exhibit("Half are needed", "", ANSWER)),
            after: exhibit("A quarter are needed", r#"spread.need={"Share":0.25}"#, ANSWER),
        },
        Step {
            setting: "Half are needed again, and you may give the app to one more person.",
            question: "Pick a third seed, so that all 8 switch.",
            ask: Do(Task {
                is_done: |attempt| {
                    attempt.count("spread.own") <= 3 && attempt.readings.has(Reach, 8.0..)
                },
                hint: "Use three seeds in all: pick someone again to drop them. Who would give E a second friend?",
                solution: "spread.own=[0,1,5]",
            }),
            because: "F, G or H will do: with D, they tip E, and the two then tip the others. E, the obvious choice, tips nobody alone.",
            before: None,
            after: exhibit("Press a person to pick them", "", PICKING),
        },
        Step {
            setting: "Two well-connected people start a protest among 400. If each needs 20% of their friends, nearly all join.",
            question: "How many join if each needs 40%?",
            ask: Guess(&["About 300", "About 200", "Under 20"], 2),
            because: "Reach does not fall evenly. Below a tipping point one friend is enough for many people, and above it for very few.",
            before: Some(exhibit(
                "20% are needed",
                r#"example=network&network.shape=random&network.people=400&spread.mode=Algorithm&spread.method=degree&spread.k=2&spread.need={"Share":0.2}"#,
                ANSWER,
            )),
            after: exhibit(
                "40% are needed",
                r#"example=network&network.shape=random&network.people=400&spread.mode=Algorithm&spread.method=degree&spread.k=2&spread.need={"Share":0.4}"#,
                ANSWER,
            ),
        },
    ],
    recap: &[
        "Under a threshold, people act only once enough of their friends have.",
        "A close group keeps a cascade out, and a seed inside it can let the cascade in.",
        "Near a tipping point, a small change in the threshold decides between few and nearly all.",
    ],
    to_try: &[
        "Choose Sweep a setting, and find the tipping point.",
        "Under Examples, draw a network in which two seeds tip everyone at 50%.",
    ],
};

pub static WORLDS: Lesson = Lesson {
    id: "worlds",
    title: "Small worlds",
    about: "Why shortcuts speed a rumour and stop a movement.",
    minutes: 9,
    screen: r#"view=spread&example=network&network.rewiring=0&spread.model=threshold&spread.need={"Count":2}&spread.k=2"#,
    takes_own_data: false,
    steps: &[
        Step {
            setting: "100 people in a ring each know their four nearest. One friend is enough to pass on a rumour. We then move one tie in ten to someone at random. Each network starts from its own best two.",
            question: "How many have heard after four steps?",
            ask: Guess(&["Fewer than in the ring", "About as many", "Over twice as many"], 2),
            because: "Each shortcut starts a new front far away. A few of them make a large world small.",
            before: Some(exhibit("A ring", r#"spread.need={"Count":1}&spread.steps=4"#, ANSWER)),
            after: exhibit(
                "10% rewired",
                r#"network.rewiring=10&spread.need={"Count":1}&spread.steps=4"#,
                ANSWER,
            ),
        },
        Step {
            setting: "Joining a strike takes two friends. In the ring it creeps all the way round. We now move three ties in ten.",
            question: "How far does the strike get, given all the time it needs?",
            ask: Guess(
                &["To everyone, and sooner", "To everyone, but later", "To fewer than half"],
                2,
            ),
            because: "A shortcut brings one friend, and one is not enough. Making it also broke the overlap between neighbours that carried the strike.",
            before: Some(exhibit("A ring", "", ANSWER)),
            after: exhibit("30% rewired", "network.rewiring=30", ANSWER),
        },
        Step {
            setting: "The strike can be stopped with far fewer shortcuts.",
            question: "Rewire at most 15% of the ties, so that the strike reaches fewer than half.",
            ask: Do(Task {
                is_done: |attempt| {
                    attempt
                        .choices
                        .get::<u32>("network.rewiring")
                        .is_none_or(|percent| percent <= 15)
                        && attempt.readings.has(Reach, ..50.0)
                },
                hint: "Move the slider a little to the right, and no further than 15%.",
                solution: "network.rewiring=10",
            }),
            because: "10% will do, just what sped the rumour up. One gap on each side is enough to stop a complex contagion.",
            before: None,
            after: exhibit("The strike", "", ".network-bar .slider, .headline, .network"),
        },
    ],
    recap: &[
        "A simple contagion needs one contact, and a complex one several.",
        "Shortcuts make a simple contagion much faster.",
        "A complex contagion needs friends who overlap, and rewiring takes those away.",
    ],
    to_try: &[
        "Choose Sweep a setting, and vary the ties rewired.",
        "Change the shape to a lattice, or to a scale-free network. Which carries the strike?",
    ],
};

pub static EPIDEMICS: Lesson = Lesson {
    id: "epidemics",
    title: "Epidemics",
    about: "The reproduction number, and illnesses that come back.",
    minutes: 9,
    screen: r#"view=spread&example=network&network.shape=random&network.people=400&spread.model=sir&spread.weights={"Uniform":0.3}&spread.method=degree&spread.k=2"#,
    takes_own_data: false,
    steps: &[
        Step {
            setting: "Two of 400 people fall ill. In each step they may infect each friend, and may recover for good. We triple the chance of infecting, from 10% to 30%.",
            question: "How many more fall ill?",
            ask: Guess(&["Twice as many", "Three times as many", "Over ten times as many"], 2),
            because: "At 10% each case causes fewer than one more, so the outbreak fades. At 30% it causes more than one, and grows. That figure is the reproduction number.",
            before: Some(exhibit("A chance of 10%", r#"spread.weights={"Uniform":0.1}"#, ANSWER)),
            after: exhibit("A chance of 30%", "", ANSWER),
        },
        Step {
            setting: "Masks lower the chance of infecting, but cannot bring it below 10%.",
            question: "Find a chance of 10% or more at which fewer than 40 fall ill.",
            ask: Do(Task {
                is_done: |attempt| {
                    let weights = attempt.choices.get::<serde_json::Value>("spread.weights");
                    weights
                        .and_then(|it| it["Uniform"].as_f64())
                        .is_some_and(|chance| chance >= 0.1)
                        && attempt.readings.has(Reach, ..40.0)
                },
                hint: "Watch the reproduction number. Which value must it stay under?",
                solution: r#"spread.weights={"Uniform":0.12}"#,
            }),
            because: "12% will do. Infection need not be stopped: it is enough that each case causes fewer than one more.",
            before: None,
            after: exhibit(
                "The outbreak",
                "",
                ".model-settings > :first-child, .headline, .detail, .side .chart",
            ),
        },
        Step {
            setting: "Back at 30%, the outbreak burns out, as those who recover are immune. Now suppose that they can catch it again.",
            question: "How many are ill after 50 steps?",
            ask: Guess(&["Nobody", "A steady share", "Everyone"], 1),
            because: "New cases and recoveries come into balance. The illness is endemic.",
            before: Some(exhibit("Caught once (SIR)", "", COURSE)),
            after: exhibit("Caught again (SIS)", "spread.model=sis", COURSE),
        },
    ],
    recap: &[
        "The reproduction number is how many others one early case infects.",
        "Below 1 an outbreak fades, and above 1 it can take off.",
        "With immunity (SIR) it burns out. Without (SIS) it can stay.",
    ],
    to_try: &[
        "Raise the chance of recovering until the illness dies out.",
        "Pin this run, and change the shape to a ring. Why is the outbreak slower?",
    ],
};
