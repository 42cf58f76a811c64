export async function auExchange(_sender: string): Promise<void> {}
