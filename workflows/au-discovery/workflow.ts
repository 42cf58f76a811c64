export async function auDiscovery(_sender: string): Promise<void> {}
