// Fetches the files that lie beside the page.

export async function fetchAsset(name: string): Promise<Response> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`The server answers ${response.status} for ${name}.`);
  return response;
}
