/** Runs one step of a test that tells a story, and names the step if it fails. */
export async function step(name, run) {
  try {
    await run();
  } catch (error) {
    error.message = `In the step “${name}”: ${error.message}`;
    throw error;
  }
}
