// Runs before each test file. No result may depend on the day, nor on whether a busy computer gets a plan adjusted
// within its time allowance.
const NOW = Date.parse('2027-01-01T12:00Z');

Date.now = () => NOW;
