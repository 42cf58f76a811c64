export async function enwaveTransfer(): Promise<void> {}
