export async function auRolr(): Promise<void> {}
