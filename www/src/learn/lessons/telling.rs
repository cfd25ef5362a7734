//! Whom to tell, and what.

use super::{ANSWER, PICKING, PICTURE, exhibit};
use crate::learn::Reading::Reach;
use crate::learn::lesson::Ask::{Guess, Task as Do};
use crate::learn::lesson::{Lesson, Step, Task};

const WAYS: &str = ".experiments .table";
const TAG_SETS: &str = ".tag-rivals .table";

/// An illness that three people bring into a network with hubs.
macro_rules! outbreak {
    ($more:literal) => {
        concat!(
            r#"example=network&network.shape=scale-free&network.people=400&spread.model=sir&spread.weights={"Uniform":0.2}&spread.own=[150,300,350]&"#,
            $more
        )
    };
}

pub static SPREAD: Lesson = Lesson {
    id: "spread",
    title: "Whom to tell first",
    about: "Why the best team is not the best people.",
    minutes: 12,
    screen: "view=spread&example=town",
    takes_own_data: false,
    steps: &[
        Step {
            setting: "We may tell one of the town's 160 people some news, and we choose as well as we can. Such a person is called a seed.",
            question: "How many hear it, on average?",
            ask: Guess(&["About 3", "Between 8 and 20", "About 80"], 1),
            because: "News seldom leaves its neighbourhood. And the mean hides a wide range, since each try is a matter of luck.",
            before: Some(exhibit("The ties, by strength", "spread.mode=Visitor", PICTURE)),
            after: exhibit("The best seed", "spread.k=1", ANSWER),
        },
        Step {
            setting: "Now we may tell ten.",
            question: "How many hear it now?",
            ask: Guess(
                &[
                    "More than ten times as many",
                    "Ten times as many",
                    "Well under ten times as many",
                ],
                2,
            ),
            because: "Later seeds add less, because the best places are taken and their circles overlap. That is why choosing one at a time, greedily, works so well.",
            before: Some(exhibit("One seed", "spread.k=1", ANSWER)),
            after: exhibit("Ten seeds", "spread.k=10", ANSWER),
        },
        Step {
            setting: "Suppose that we simply tell the ten with the most followers.",
            question: "How do they compare?",
            ask: Guess(&["They reach more", "They reach fewer"], 1),
            because: "Popular people share followers, and not all of them are persuasive.",
            before: Some(exhibit("The best team found", "spread.k=10", ANSWER)),
            after: exhibit("The most followed", "spread.k=10&spread.method=degree", ANSWER),
        },
        Step {
            setting: "Your turn. Larger dots have more and stronger ties.",
            question: "Pick three seeds who together reach at least 20.",
            ask: Do(Task {
                is_done: |attempt| {
                    attempt.count("spread.own") <= 3 && attempt.readings.has(Reach, 20.0..)
                },
                hint: "Take large dots from different neighbourhoods. Pick someone again to drop them.",
                solution: "spread.mode=Algorithm",
            }),
            because: "Strong people in different neighbourhoods do best, since they waste nothing on the same listeners.",
            before: None,
            after: exhibit("Press a person to pick them", "spread.k=3&spread.mode=Duel", PICKING),
        },
    ],
    recap: &[
        "Choosing the seeds that reach the most is called influence maximization.",
        "Seeds overlap, so each adds less, and they must be chosen as a team.",
        "The most followed are not the best team.",
    ],
    to_try: &[
        "Pick three again, and give the algorithm its turn.",
        "Show one cascade, and play it several times. How much is luck?",
        "Choose Teams, and let the class's groups compete.",
    ],
};

pub static BLOCKING: Lesson = Lesson {
    id: "blocking",
    title: "Stopping it",
    about: "Whom to immunise, and how to beat a rival.",
    minutes: 11,
    screen: r#"view=spread&example=drawn&spread.weights={"Uniform":1}&spread.mode=Visitor&spread.own=[0]"#,
    takes_own_data: false,
    steps: &[
        Step {
            setting: "A starts a rumour, and everyone passes it on. Someone who is blocked never does.",
            question: "Block one person, so that at most half of the 8 hear it.",
            ask: Do(Task {
                is_done: |attempt| {
                    attempt.count("spread.blocked") == 1 && attempt.readings.has(Reach, 1.0..4.5)
                },
                hint: "Block just one, and not A: pick someone again to free them. Through whom must it pass?",
                solution: "spread.blocked=[3]",
            }),
            because: "D or E will do, as they are the bridge between the groups. Blocking anyone else spares only that person.",
            before: None,
            after: exhibit(
                "Press a person to block them",
                "spread.tool=Block",
                ".headline, .network, .seeds .search",
            ),
        },
        Step {
            setting: "Three people bring an illness into a network of 400, in which a few have very many friends. We have 30 vaccines.",
            question: "Who should get the 30 vaccines?",
            ask: Guess(&["Random people", "The most followed", "It hardly matters"], 1),
            because: "Most routes run through the hubs, so without them the outbreak dies. Friends of random people do well too, as a friend is often a hub. The best found also knows where it starts.",
            before: Some(exhibit("With no vaccines", outbreak!(""), ANSWER)),
            after: exhibit("With 30", outbreak!("spread.study=blocking&spread.to_block=30"), WAYS),
        },
        Step {
            setting: "Back among the eight, D starts a correction just as A starts the rumour. Everyone keeps to what they hear first.",
            question: "Which reaches more people?",
            ask: Guess(&["The rumour", "The correction", "They draw"], 1),
            because: "They split B and C by luck, but D holds the bridge, and gets the whole far group. Between rivals, the better place wins.",
            before: Some(exhibit("The rumour alone", "spread.lens=Cascade", ANSWER)),
            after: exhibit("With a rival", "spread.lens=Cascade&spread.rivals=[3]", ANSWER),
        },
    ],
    recap: &[
        "Blocking works best at bridges and hubs.",
        "Friends of random people are a way to find hubs with no map.",
        "A rival cascade blocks too, by getting there first.",
    ],
    to_try: &[
        "Move the rival to H. Who wins now?",
        "On a textbook network, choose Stop it. What share must be immunised at random?",
    ],
};

pub static FLOWS: Lesson = Lesson {
    id: "flows",
    title: "Following a hashtag",
    about: "Who set a keyword going, and why that differs from one to the next.",
    minutes: 7,
    screen: r#"view=flows&example=campaign&flows.source=tags&flows.keywords=["music"]"#,
    takes_own_data: false,
    steps: &[
        Step {
            setting: "Hundreds of accounts have used the tag music. A flow is a chain of them, each using it after the one that they follow.",
            question: "What share of all the flow starts with the top account?",
            ask: Guess(&["Under 1%, much like anyone", "Several per cent or more"], 1),
            because: "Whoever is early and well followed stands at the head of very many chains.",
            before: Some(exhibit("The routes of music", "", PICTURE)),
            after: exhibit("Where they start", "", ".headline, .flows-ranking .table"),
        },
        Step {
            setting: "Now the same network, and the tag science.",
            question: "Who comes top?",
            ask: Guess(&["The same account", "Someone else"], 1),
            because: "Counting followers would give one ranking for everything. Flows give one for each keyword, from who used it after whom.",
            before: Some(exhibit("Music", "", ANSWER)),
            after: exhibit("Science", r#"flows.keywords=["science"]"#, ANSWER),
        },
    ],
    recap: &[
        "A flow is a chain of friends who used a keyword one after another.",
        "A few people stand at the start of much of it, and they differ from one keyword to the next.",
    ],
    to_try: &[
        "Play the timeline. Does the leader change?",
        "Under Method, allow only one hop. Who loses most, and why?",
    ],
};

pub static TAGS: Lesson = Lesson {
    id: "tags",
    title: "What to post about",
    about: "Why each person has selling points of their own.",
    minutes: 7,
    screen: "view=tags&example=town&person=Luca Oak&tags.k=1",
    takes_own_data: false,
    steps: &[
        Step {
            setting: "People are persuasive about some topics and not others. Luca Oak wants a post to go far.",
            question: "Does the choice of tag matter?",
            ask: Guess(&["Hardly: it is who you know", "It changes the reach a good deal"], 1),
            because: "A tag points to a topic, and each tie has a different strength for each topic. The town's most popular tag is not Luca's best.",
            before: Some(exhibit("Luca's listeners", "", PICTURE)),
            after: exhibit("Luca's reach, by tag", "", TAG_SETS),
        },
        Step {
            setting: "Ada Pine lives in another neighbourhood.",
            question: "Should Ada copy Luca's tag?",
            ask: Guess(&["The same tag is best", "Another tag is better"], 1),
            because: "The best tag depends on who is listening, so one list of trending tags cannot suit everyone.",
            before: Some(exhibit("Luca Oak", "", ANSWER)),
            after: exhibit("Ada Pine", "person=Ada Pine", ANSWER),
        },
    ],
    recap: &[
        "A tie's strength depends on the topic, and tags tell the topic.",
        "The best tags differ from person to person.",
    ],
    to_try: &[
        "Switch tags on and off, and watch the reach.",
        "Find someone whose best tags are not the ones that they usually use.",
    ],
};
